// The lattice of diacritics that orders morphemes (Bozşahin 2002, §3).

export interface Lattice {
  /** Whether the first diacritic is at or below the second. */
  below(lower: string, upper: string): boolean;
}

/** The partial order that the chains span, each from its lowest diacritic to its highest. */
export function lattice(chains: readonly (readonly string[])[]): Lattice {
  const above = new Map<string, string[]>();
  for (const chain of chains)
    chain.forEach((level, index) =>
      above.set(level, [...(above.get(level) ?? []), ...chain.slice(index + 1, index + 2)]),
    );
  const below = (lower: string, upper: string): boolean =>
    lower === upper || (above.get(lower) ?? []).some((next) => below(next, upper));
  return { below };
}
