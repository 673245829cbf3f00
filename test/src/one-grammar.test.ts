// Each test changes one statement in a copy of the grammar, and both engines must follow it.
import { afterEach, expect, test, vi } from 'vitest';
import { failureOf } from '../support/helpers.js';

const THEORY = '../../src/order/theory.js';
const ORDERING = '../../src/order/ordering.js';
const SUFFIXES = '../../lexicon/data/verbal-suffixes.js';
const HEAD = '../../src/grammar/noun/head.js';

afterEach(() => [THEORY, ORDERING, SUFFIXES, HEAD].forEach((path) => vi.doUnmock(path)));

async function grammarWith(path, change) {
  vi.resetModules();
  vi.doMock(path, async (original) => {
    const module = await original();
    return { ...module, ...(await change(module)) };
  });
  const { generate } = await import('../../src/generate/generate.js');
  const { parse } = await import('../../src/render/readings.js');
  const { builtInLexicon } = await import('../../lexicon/roots/built-in.js');
  const { readWords } = await import('../../src/parse/candidates.js');
  const { tokenise } = await import('../../src/parse/tokens.js');
  const { fillChart, isSentence, newBudget, wholeIn, WIDE } = await import('../../src/parse/chart.js');
  return {
    say: (meaning) => generate(meaning).text,
    read: (text) => parse(text).readings[0].meaning,
    /** By the chart alone, before any reading is generated again. */
    derives: (text) =>
      wholeIn(
        fillChart(readWords(tokenise(text), { lexicon: builtInLexicon() }, false), {
          modes: 0,
          beam: WIDE,
          budget: newBudget(),
        }),
      ).some(isSentence),
  };
}

const withOrdering = (categories) =>
  grammarWith(THEORY, async ({ HOFFMAN }) => {
    const { readOrdering } = await import(ORDERING);
    const changed = Object.entries(categories).map(([clause, texts]) => [clause, texts.map(readOrdering)]);
    return { HOFFMAN: { ...HOFFMAN, categories: { ...HOFFMAN.categories, ...Object.fromEntries(changed) } } };
  });

const reading = { verb: 'oku', subject: 'Elif', object: 'kitap' };

test('the copy as it is has every order', async () => {
  const { say, derives } = await withOrdering({});
  expect(say({ ...reading, order: 'SVO' })).toBe('Elif okudu kitabı.');
  expect(['Elif okudu kitabı.', 'Okudum.', 'Kitabı okuyunca uyudum.'].map(derives)).toEqual([true, true, true]);
});

test('two suffixes that swap their semantics swap their uses', async () => {
  const swapped = { PST: 'future', FUT: 'past' };
  const { say, read } = await grammarWith(SUFFIXES, ({ VERBAL_SUFFIXES }) => ({
    VERBAL_SUFFIXES: VERBAL_SUFFIXES.map((it) =>
      swapped[it.id] ? { ...it, signs: [{ ...it.signs[0], semantics: { tense: swapped[it.id] } }] } : it,
    ),
  }));
  expect(say({ ...reading, tense: 'past' })).toBe('Elif kitabı okuyacak.');
  expect(read('Elif kitabı okudu.').tense).toBe('future');
});

test('a word without its semantics is neither said nor read', async () => {
  const { say, read } = await grammarWith(HEAD, ({ nounHead }) => {
    const noun = (root) =>
      nounHead.words.noun(root).map((it) => (root.lemma === 'kitap' ? { ...it, semantics: {} } : it));
    return { nounHead: { ...nounHead, words: { ...nounHead.words, noun } } };
  });
  expect(failureOf(() => say(reading)).message).toMatch(/"kitap" cannot be used/);
  expect(failureOf(() => read('Elif kitabı okudu.')).code).toBe('no-parse');
  expect(read(say({ ...reading, object: 'mektup' })).object).toBe('mektup');
});

test('a verb without a background ends its sentence', async () => {
  const { say, read, derives } = await withOrdering({
    main: ['I\\(Topic)\\(Neutral)\\Focus', 'I\\(Topic)\\(Neutral)'],
  });
  expect(failureOf(() => say({ ...reading, order: 'SVO' })).message).toMatch(/no ordering category/);
  expect(derives('Elif okudu kitabı.')).toBe(false);
  expect(read(say(reading))).toMatchObject(reading);
});

test('a verb that wants a focus does not stand alone', async () => {
  const { say, derives } = await withOrdering({ main: ['I/(Background)\\(Topic)\\(Neutral)\\Focus'] });
  expect(failureOf(() => say({ verb: 'oku' })).message).toMatch(/no ordering category/);
  expect(derives('Okudum.')).toBe(false);
  expect(derives(say({ verb: 'oku', object: 'kitap', focus: 'object' }))).toBe(true);
});

test('a verb with all its slots on the right comes first', async () => {
  const { say, derives } = await withOrdering({ main: ['I/(Neutral)'] });
  expect(say(reading)).toBe('Okudu Elif kitabı.');
  expect(["Gördüm Elif'i.", "Elif'i gördüm."].map(derives)).toEqual([true, false]);
});

test('a subordinate verb has categories of its own', async () => {
  const { say, derives } = await withOrdering({ subordinate: ['I'] });
  const sleeping = (more) => ({ verb: 'uyu', adjuncts: [{ verb: 'oku', converb: 'when', ...more }] });
  expect(failureOf(() => say(sleeping({ object: 'kitap' }))).message).toMatch(/subordinate verb/);
  expect(derives('Sizi bekleyince uyudum.')).toBe(false);
  expect(derives(say(sleeping({})))).toBe(true);
});

test('without the identity rule no two phrases share a slot', async () => {
  const { say, derives } = await grammarWith(ORDERING, () => ({ identity: () => undefined }));
  expect(failureOf(() => say({ ...reading, order: 'VSO' })).code).toBe('ungrammatical');
  expect(derives('Okudular onlar şunları.')).toBe(false);
  expect(derives(say({ ...reading, order: 'SVO' }))).toBe(true);
});
