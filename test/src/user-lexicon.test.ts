import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createLexicon, generate, inflect, parse } from '../../src/index.js';
import { failureOf, savedAs } from '../support/helpers.js';

const table = `${readFileSync('examples/words.tsv', 'utf8')}şıpşak\tnoun\t-voicing\n`;
const meaning = { verb: 'zumla', subject: 'mentor', object: 'şıpşak', place: 'Loire' };

test.each([
  ['a table', table],
  [
    'semicolons and capitals',
    table.replaceAll('\t', ';').replace('zumla;verb;object=dat', 'ZUMLAMAK;Verb;Object=Dative'),
  ],
  ...savedAs(table),
])('words from %s are generated and parsed', (_, source) => {
  const lexicon = createLexicon(source);
  const sentence = generate(meaning, { lexicon });
  expect([sentence.text, sentence.warnings]).toEqual(["Mentor Loire'da şıpşaka zumladı.", undefined]);
  expect(parse(sentence.text, { lexicon }).readings[0].meaning).toMatchObject(meaning);
});

test('a correction replaces a built-in word, in that lexicon only', () => {
  const lexicon = createLexicon([{ lemma: 'kitap', pos: 'noun', traits: ['-voicing'] }]);
  expect([inflect('kitap', 'N;ACC', { lexicon }).form, inflect('kitap', 'N;ACC').form]).toEqual(['kitapı', 'kitabı']);
});

test('every bad line is reported with its number', () => {
  const { message } = failureOf(() => createLexicon('a\tnoun\nb\tnuon\nc\tverb\tobject=dativ\nd\tnoun\tvoiced'));
  expect(message).toMatch(/line 2: .*part of speech[^]*line 3: object needs[^]*line 4: "voiced"/);
});
