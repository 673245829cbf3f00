// A template, read into its texts and its placeholders.
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { endingFor, type Ending } from './parts.js';
import { remembering } from './remembering.js';

export interface Placeholder {
  readonly name: string;
  readonly ending: Ending;
}

export type Piece = string | Placeholder;

function placeholder(written: string): Placeholder {
  const [name = '', parts, ...extra] = written
    .slice(1, -1)
    .split(':')
    .map((it) => it.trim());
  const wrong = (why: string): DevrikError => invalid(`in the placeholder ${quoted(written)}: ${why}`);
  if (name === '') throw wrong('it needs the name of a value');
  if (extra.length > 0) throw wrong('join its parts with +, as in {ad:pl+acc}');
  const ending = attempt(() => endingFor(parts?.split('+').map((it) => it.trim()) ?? []));
  if (ending instanceof DevrikError) throw wrong(ending.message);
  return { name, ending };
}

function read(template: string): Piece[] {
  return [...template.matchAll(/\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}]/g)].map(({ 0: text, index }) => {
    if (text === '{' || text === '}')
      throw invalid(
        `the template has a lone ${text} at ${quoted(template.slice(index))}; write ${text}${text} for a brace`,
      );
    if (text === '{{' || text === '}}') return text.charAt(0);
    return text.startsWith('{') ? placeholder(text) : text;
  });
}

export const piecesOf = remembering(read);
