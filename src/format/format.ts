// Fills a template with values, each with the suffixes that its placeholder names.
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { piecesOf } from './template.js';
import { formatValue, type FormatOptions } from './value.js';

function valueNamed(name: string, values: Readonly<Record<string, unknown>>): unknown {
  if (name in values) return name in Object.prototype && !Object.hasOwn(values, name) ? undefined : values[name];
  // Some systems save ş as two characters.
  return Object.entries(values).find(([key]) => key.normalize() === name.normalize())?.[1];
}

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
    const value = valueNamed(piece.name, values);
    if (value === undefined || value === null) throw invalid(`the template needs a value for ${quoted(piece.name)}`);
    text += formatValue(value, piece.ending, options);
  }
  return text;
}
