import { attempt } from '../../lexicon/text/errors.js';
import { describe, expect, test } from 'vitest';
import { PRIORS } from '../../lexicon/data/weights.js';
import { builtInLexicon } from '../../lexicon/roots/built-in.js';
import { silentSign } from '../../src/grammar/construction.js';
import { holds } from '../../src/grammar/fields.js';
import { checkConstructions, CONSTRUCTIONS } from '../../src/grammar/registry.js';
import { generate, parse, reorder } from '../../src/index.js';
import { subtreesOf } from '../../src/parse/forest.js';
import { understand } from '../../src/parse/search.js';
import { featuresOf } from '../../src/parse/features.js';
import { NAMED, weightAt } from '../../src/rank/weights.js';
import { keyOfParts } from '../../lexicon/text/number-table.js';
import { failureOf } from '../support/helpers.js';

const understood = (text) => understand(text, { lexicon: builtInLexicon() });
const first = (text) => understood(text).readings[0];

const weightOf = (name) => weightAt(keyOfParts(name)) ?? (name[0] === NAMED ? PRIORS[name[1]] : 0);

const keysIn = (value) =>
  typeof value === 'object' ? Object.entries(value).flatMap(([key, inner]) => [key, ...keysIn(inner)]) : [];

/** The derivation has one of the record's signs, or the meaning one of its fields. */
function uses({ tree, meaning }, { silent = [], suffixes = [], words = {}, fields = {}, schema, name }) {
  const isOwnWord = ({ root, entry }) =>
    words[root?.pos]?.(root).some((it) => JSON.stringify(it) === JSON.stringify(entry));
  const hasSign = subtreesOf(tree).some(({ edge, step }) =>
    edge ? suffixes.includes(edge.entry) || isOwnWord(edge) : silent.includes(step.silent),
  );
  return hasSign || (schema ? [name] : Object.keys(fields)).some((field) => keysIn(meaning).includes(field));
}

describe.each(CONSTRUCTIONS)('$name', (record) => {
  test.each(record.examples)('%s', (text) => {
    const {
      readings: [reading],
      sentence,
    } = understood(text);
    expect(uses(reading, record), JSON.stringify(reading.meaning)).toBe(true);
    expect(generate(reading.meaning).text).toBe(text);
    const total = featuresOf(reading, sentence).reduce((sum, [name, value]) => sum + weightOf(name) * value, 0);
    expect(total).toBeCloseTo(reading.cost, 6);
  });
});

test('every field is in the first reading of an example', () => {
  const read = new Set(CONSTRUCTIONS.flatMap((it) => it.examples).flatMap((text) => keysIn(first(text).meaning)));
  const declared = CONSTRUCTIONS.flatMap((it) => Object.keys(it.fields ?? {}));
  // Only a context says what is new.
  expect(declared.filter((field) => !read.has(field))).toEqual(['new']);
});

test('a construction that is only half stated fails at load', () => {
  const half = { name: 'half', examples: [], silent: [silentSign('half', '(N/N:^)\\N[case=dat]:towards')] };
  const checking = (record) => () => checkConstructions([...CONSTRUCTIONS, record]);
  expect(checking({ ...half, fields: { towards: holds.phrase } })).toThrow(/nothing generates/);
  expect(checking({ ...half, build: () => undefined })).toThrow(/"towards", which is no construction's field/);
});

const students = { noun: 'öğrenci', plural: true };

describe('the ablative partitive', () => {
  test.each([
    [{ noun: 'biri', among: students }, 'Öğrencilerden biri geldi.'],
    [{ noun: 'yedi', among: students }, 'Öğrencilerden yedisi geldi.'],
    [{ noun: 'tane', count: 2, among: students }, 'Öğrencilerden iki tanesi geldi.'],
    [{ noun: 'kişi', count: 2, among: students }, 'Öğrencilerden iki kişi geldi.'],
    [{ noun: 'hangisi', among: 'siz' }, 'Sizden hangisi geldi?'],
    [{ noun: 'biri', among: 'sınıf' }, 'Sınıftan biri geldi.'],
  ])('%j', (subject, text) => expect(generate({ verb: 'gel', subject }).text).toBe(text));

  test('it moves as one phrase, and is asked for as its whole would be', () => {
    expect(reorder('Öğrencilerden üçü sınavı geçti.').orders).toContainEqual(
      expect.objectContaining({ text: 'Sınavı öğrencilerden üçü geçti.', question: 'Sınavı kim geçti?' }),
    );
  });

  test('its relation is that of its record', () => {
    expect(parse('Komşulardan ikisi taşındı.', { conllu: true }).readings[0].conllu).toMatch(
      /^1\tKomşulardan.*\t2\tnmod:part\t/m,
    );
  });

  test('the ablative of a singular stays with the verb', () => {
    expect(first('Evden biri çıktı.').meaning).toMatchObject({ source: 'ev', subject: 'biri' });
  });
});

describe('-Ir -mAz', () => {
  const after = (clause) => ({ verb: 'uyu', subject: 'ben', adjuncts: [{ ...clause, converb: 'as-soon-as' }] });

  test.each([
    [{ verb: 'git' }, 'Ben gider gitmez uyudum.'],
    [{ verb: 'ye', object: 'yemek' }, 'Ben yemeği yer yemez uyudum.'],
    [{ verb: 'telefon et' }, 'Ben telefon eder etmez uyudum.'],
    [{ verb: 'kapat', voice: ['passive'], subject: 'kapı' }, 'Kapı kapatılır kapatılmaz ben uyudum.'],
    [{ predicate: 'hasta' }, 'Ben hasta olur olmaz uyudum.'],
  ])('%j', (clause, text) => expect(generate(after(clause)).text).toBe(text));

  test('it has no negative', () => {
    expect(failureOf(() => generate(after({ verb: 'gel', negated: true }))).message).toMatch(/cannot have "negated"/);
  });

  test('two different verbs are not it', () => {
    expect(JSON.stringify(attempt(() => parse('Elif eve gelir gitmez uyudu.')))).not.toContain('as-soon-as');
  });
});
