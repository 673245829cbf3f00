// Many short texts as bytes in a few large blocks, since a block for each would cost more than the text.

const BLOCK = 1 << 16;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

export function textKeeper(): (text: string) => Uint8Array {
  let free = new Uint8Array(0);
  return (text) => {
    // A UTF-16 unit takes at most three bytes.
    if (free.length < 3 * text.length) free = new Uint8Array(Math.max(BLOCK, 3 * text.length));
    const bytes = free.subarray(0, encoder.encodeInto(text, free).written);
    free = free.subarray(bytes.length);
    return bytes;
  };
}

export const textOfBytes = (bytes: Uint8Array | undefined): string => decoder.decode(bytes);
