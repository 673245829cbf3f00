// Crossing arcs.

function dominates(heads: readonly number[], head: number, word: number): boolean {
  let at = word;
  while (at >= 0 && at !== head) at = heads[at] as number;
  return at === head;
}

function crosses(heads: readonly number[], word: number, head: number): boolean {
  for (let between = Math.min(head, word) + 1; head >= 0 && between < Math.max(head, word); between += 1)
    if (!dominates(heads, head, between)) return true;
  return false;
}

/** The heads with each crossing arc lifted, the shortest first, until none crosses. */
export function lifted(given: readonly number[]): number[] {
  const heads = [...given];
  for (;;) {
    const [shortest] = heads
      .map((head, word) => ({ word, head, length: Math.abs(head - word) }))
      .filter(({ word, head }) => crosses(heads, word, head))
      .sort((a, b) => a.length - b.length);
    if (!shortest) return heads;
    heads[shortest.word] = heads[shortest.head] ?? -1;
  }
}
