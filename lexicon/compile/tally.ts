/** How often each text was seen. */
export class Tally extends Map<string, number> {
  of(text: string): number {
    return this.get(text) ?? 0;
  }

  add(text: string, count = 1): void {
    this.set(text, this.of(text) + count);
  }
}
