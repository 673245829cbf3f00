// Programs fill the same templates with the same words again and again.

const MAX_ENTRIES = 5000;
const MAX_LENGTH = 2000;

/** Starting afresh now and then keeps memory flat on endless input. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    result = work(text);
    if (known.size >= MAX_ENTRIES) known.clear();
    if (text.length <= MAX_LENGTH) known.set(text, result);
    return result;
  };
}
