// Crossing arcs.

function dominates(heads: readonly number[], head: number, word: number): boolean {
  let at = word;
  while (at >= 0 && at !== head) at = heads[at] as number;
  return at === head;
}

function crosses(heads: readonly number[], word: number): boolean {
  const head = heads[word] as number;
  for (let between = Math.min(head, word) + 1; head >= 0 && between < Math.max(head, word); between += 1)
    if (!dominates(heads, head, between)) return true;
  return false;
}

/** The heads with each crossing arc lifted, the shortest first, until none crosses. */
export function lifted(given: readonly number[]): number[] {
  const heads = [...given];
  const length = (word: number): number => Math.abs((heads[word] as number) - word);
  for (;;) {
    const [shortest] = [...heads.keys()].filter((word) => crosses(heads, word)).sort((a, b) => length(a) - length(b));
    if (shortest === undefined) return heads;
    heads[shortest] = heads[heads[shortest] as number] as number;
  }
}
