// The check of the materials, as text.
import { aligned } from '../../render/columns.js';
import type { Confounds } from './check.js';
import { problemAsText, someOf } from './problems.js';

const MEASURES = ['letters', 'syllables', 'morphemes'] as const;

const section = (title: string, body: string): string => `${title}\n\n${body || 'None.'}\n`;

const table = (header: string[], rows: string[][]): string => (rows.length > 0 ? aligned([header, ...rows]) : '');

export function confoundsAsText({ problems, length, repeated, ambiguous, frequency }: Confounds): string {
  const regions = Array.from(
    { length: frequency.reduce((most, it) => Math.max(most, it.region), 0) },
    (_, at) => `region ${at + 1}`,
  );
  const frequenciesOf = (condition: string): string[] =>
    frequency.filter((it) => it.condition === condition).map((it) => `${it.form.toFixed(2)} (${it.lemma.toFixed(2)})`);
  return [
    section('Problems', problems.map((it) => `${it.kind}: ${problemAsText(it)}`).join('\n')),
    section(
      'Mean length by condition',
      table(
        ['condition', ...MEASURES],
        length.map((it) => [it.condition, ...MEASURES.map((name) => it[name].toFixed(2))]),
      ),
    ),
    section(
      'Mean Zipf frequency of word forms (and lemmas)',
      table(
        ['condition', ...regions],
        length.map(({ condition }) => [condition, ...frequenciesOf(condition)]),
      ),
    ),
    section(
      'Lemmas in more than one item',
      table(
        ['lemma', 'items'],
        repeated.map((it) => [it.lemma, someOf(it.items)]),
      ),
    ),
    section(
      'Words with a second analysis',
      table(
        ['word', 'meant', 'also', 'items'],
        ambiguous.map((it) => [it.word, it.meant, it.other, someOf(it.items)]),
      ),
    ),
  ].join('\n');
}
