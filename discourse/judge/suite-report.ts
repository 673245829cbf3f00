// A suite's report as text, and as JUnit XML.
import { aligned } from '../../src/render/columns.js';
import { derivationAsText } from '../../src/render/derivation.js';
import { escapeXml } from '../../src/render/escape.js';
import type { Judgement } from './judge.js';
import type { SuiteOutcome, SuiteReport } from './suite.js';

type Row = SuiteReport['rows'][number];

export const readingAsText = (phrases: Judgement['phrases']): string =>
  phrases
    .map(({ text, role, slot }) => `[${text}]${[...new Set([role.replace(/s\.\d+$/, ''), slot])].join(',')}`)
    .join(' ');

const titleOf = ({ line, context, sentence }: Row): string => `line ${line}: ${[...context, sentence].join(' → ')}`;

const summaryOf = ({ expect, rule }: Row, { verdict, error }: SuiteOutcome): string =>
  error ? `${error.message} [${error.code}]` : `expected ${expect}${rule ? ` by ${rule}` : ''}, got ${verdict}`;

const detailsOf = ({ violations = [], phrases, derivation }: SuiteOutcome, withDerivation: boolean): string[] => [
  ...violations.map((it) => `${it.rule}: ${it.message}`),
  ...(phrases ? [`reading: ${readingAsText(phrases)}`] : []),
  ...(derivation && withDerivation ? derivationAsText(derivation).split('\n') : []),
];

const indented = (lines: readonly string[]): string[] => lines.map((it) => `  ${it}`);

export function reportAsText({ theories, phenomena, rows }: SuiteReport, withDerivations: boolean): string {
  const disagreements = rows.flatMap((row) => {
    const own = row.outcomes.flatMap((it, at) =>
      it.agrees ? [] : [`${theories[at]}: ${summaryOf(row, it)}`, ...indented(detailsOf(it, withDerivations))],
    );
    return own.length > 0 ? [titleOf(row), ...indented(own)].join('\n') : [];
  });
  const total = {
    name: 'all',
    rows: rows.length,
    agreeing: theories.map((_, at) => rows.filter((it) => it.outcomes[at]?.agrees).length),
  };
  const scores = aligned([
    ['', ...theories],
    ...[...phenomena, total].map((it) => [it.name, ...it.agreeing.map((count) => `${count}/${it.rows}`)]),
  ]);
  const verdictsOf = ({ outcomes }: Row): string[] => outcomes.map((it) => it.verdict ?? 'error');
  const telling = rows.filter((row) => new Set(verdictsOf(row)).size > 1);
  const apart = aligned([
    ['rows that tell the theories apart', 'expected', ...theories],
    ...telling.map((row) => [titleOf(row), row.expect, ...verdictsOf(row)]),
  ]);
  return [
    ...disagreements,
    ...(theories.length > 1 ? [telling.length > 0 ? apart : 'No row tells the theories apart.'] : []),
    scores,
  ].join('\n\n');
}

/** A testsuite for each theory, with the phenomenon as each case's class. */
export function reportAsJunit({ theories, rows }: SuiteReport): string {
  const suites = theories.map((theory, at) => {
    const outcomes = rows.flatMap((it) => it.outcomes[at] ?? []);
    const cases = rows.map((row, index) => {
      const outcome = outcomes[index] as SuiteOutcome;
      const [start, tag] = [
        `<testcase classname="${escapeXml(row.phenomenon)}" name="${escapeXml(titleOf(row))}"`,
        outcome.error ? 'error' : 'failure',
      ];
      if (outcome.agrees) return `    ${start}/>`;
      return `    ${start}><${tag} message="${escapeXml(summaryOf(row, outcome))}">${detailsOf(outcome, true).map(escapeXml).join('\n')}</${tag}></testcase>`;
    });
    const errors = outcomes.filter((it) => it.error).length;
    const failures = outcomes.filter((it) => !it.agrees).length - errors;
    return [
      `  <testsuite name="${escapeXml(theory)}" tests="${rows.length}" failures="${failures}" errors="${errors}">`,
      ...cases,
      '  </testsuite>',
    ].join('\n');
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites>', ...suites, '</testsuites>', ''].join('\n');
}
