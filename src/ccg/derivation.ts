/** A derivation as users and renderers see it. */
export interface Derivation {
  /** The words or the morpheme that it spans. */
  text: string;
  category: string;
  /** The rule that made it. A leaf has none. */
  rule?: string;
  /** Its ordering category, if it is a clause or a phrase of one. */
  ordering?: string;
  orderingRule?: string;
  /** What it means, on request. */
  semantics?: string;
  children: Derivation[];
}

export const leavesOf = (derivation: Derivation): Derivation[] =>
  derivation.children.length === 0 ? [derivation] : derivation.children.flatMap(leavesOf);
