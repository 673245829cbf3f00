// Varied input, drawn with a fixed seed from the project's own tables of words.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { generate } from '../../dist/src/index.js';

const lemmas = (table, traits) =>
  readFileSync(`lexicon/data/${table}.tsv`, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([lemma, , own = '']) => /^\p{L}+$/u.test(lemma) && traits.test(own))
    .map(([lemma]) => lemma);

const PRONOUNS = lemmas('function-words', /^/);
const PEOPLE = lemmas('nouns', /^person$/).filter((it) => !PRONOUNS.includes(it));
export const NAMES = lemmas('names', /^person$/);
export const NOUNS = lemmas('nouns', /^/);
const VERBS = lemmas('verbs', /^object=acc(?! intransitive)( |$)/);
const TENSES = ['past', 'evidential', 'progressive', 'future', 'aorist'];
const ORDERS = ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'];

/** Distinct records with a value from each list. */
export function drawn(count, lists) {
  const record = fc.record(
    Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, fc.constantFrom(...list)])),
  );
  const all = fc.sample(fc.noBias(record), { seed: 1994, numRuns: Math.ceil(count * 1.1) });
  return [...new Map(all.map((it) => [JSON.stringify(it), it])).values()].slice(0, count);
}

export const FACT = { verb: VERBS, subject: NAMES, object: PEOPLE };

export const threeWordMeanings = (count) => drawn(count, { ...FACT, tense: TENSES, order: ORDERS });

/** Sentences of three, four and five words. */
export const shortSentences = (count) =>
  drawn(count, {
    ...FACT,
    tense: TENSES,
    order: ORDERS,
    time: [undefined, 'bugün'],
    place: [undefined, 'okul', 'Ankara'],
  }).map((meaning) => generate(meaning).text);

/** A sentence of so many words: a main clause after a chain of converb clauses, four words in each. */
export function longSentence(words, facts) {
  const [main, ...others] = facts.slice(0, words / 4).map((it) => ({ ...it, place: 'okul' }));
  return generate({ ...main, adjuncts: others.map((it) => ({ ...it, converb: 'when' })) }).text;
}
