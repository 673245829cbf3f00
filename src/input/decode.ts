// The one place where users' bytes become text.
import { invalid } from '../../lexicon/text/errors.js';

/** The byte order of UTF-16, by its mark or by the zero bytes beside ASCII letters. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros(1) > start.length / 4 ? 'utf-16le' : zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

/** What Turkish text in Windows-1254 can hold beyond ASCII. Anything else means another code page. */
const NOT_TURKISH = /[^\p{ASCII}çğıöşüÇĞİÖŞÜâîûÂÎÛéèäëïñáóúàßÉÄ‘’“”–—…«»°€£·\u00a0]/u;

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes of UTF-8 or, failing that, of Windows-1254. */
export function decodeBytes(bytes: Uint8Array): string {
  const utf8 = asUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  const text = new TextDecoder('windows-1254').decode(bytes);
  if (NOT_TURKISH.test(text)) throw invalid('the text is not in UTF-8, UTF-16 or Windows-1254; save it as UTF-8');
  return text;
}

/** A whole file as text, without its byte-order mark and with \n for every line end. */
export function decode(bytes: Uint8Array | string): string {
  const utf16 = typeof bytes === 'string' ? undefined : utf16Of(bytes);
  const text = typeof bytes === 'string' ? bytes : utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytes(bytes);
  if (text.includes('\0')) throw invalid('the file is not text; save it as UTF-8');
  // The mark can be doubled, and old tools end a file with Ctrl-Z.
  return text.replace(/^\uFEFF+|\p{Cc}(?<![\t\n\r])$/gu, '').replace(/\r+\n|\r/g, '\n');
}
