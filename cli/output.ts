// Standard output and standard error.
import { once } from 'node:events';
import { styleText } from 'node:util';

/** A wrong call or an unreadable file, which ends the command with status 2. */
export class UsageError extends Error {}

/** Waits when the reader is slower than we are, so that memory stays flat. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (text.length > 0 && !process.stdout.write(text)) await once(process.stdout, 'drain');
}

type Style = Parameters<typeof styleText>[0];

/** Colour appears only on a terminal. */
export const styled = (style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string =>
  stream.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text;

export const note = (kind: 'warning' | 'error' | 'note', message: string): string =>
  `${styled(kind === 'error' ? 'red' : 'yellow', `${kind}:`, process.stderr)} ${message}\n`;

export function report(kind: Parameters<typeof note>[0], message: string): void {
  process.stderr.write(note(kind, message));
}
