// Fills a template with values, each with the suffixes that its placeholder names.
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { piecesOf } from './template.js';
import { formatValue, type FormatOptions } from './value.js';

/** format('{ad:dat} yazdık.', { ad: 'Ece' }) gives "Ece'ye yazdık." A value is never read as a template. */
export function format(
  template: string,
  values: Readonly<Record<string, unknown>> = {},
  options?: FormatOptions,
): string {
  if (typeof template !== 'string') throw invalid('a template must be a text');
  if (typeof values !== 'object' || values === null)
    throw invalid('the values must be an object, such as { "ad": "Ece" }');
  let text = '';
  for (const piece of piecesOf(template)) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const value = piece.name in Object.prototype && !Object.hasOwn(values, piece.name) ? undefined : values[piece.name];
    if (value === undefined || value === null) throw invalid(`the template needs a value for ${quoted(piece.name)}`);
    text += formatValue(value, piece.ending, options);
  }
  return text;
}
