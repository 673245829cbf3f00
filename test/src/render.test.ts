import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { generate, parse } from '../../src/index.js';
import { derivationAsLatex, derivationAsSvg, derivationAsText } from '../../src/render/derivation.js';
import { glossAsExpex, glossAsGb4e, glossAsText } from '../../src/render/gloss.js';
import { isProblem, readTrees } from '../../src/treebank/conllu.js';
import { cases } from '../support/helpers.js';

const { derivation, gloss } = generate(
  { verb: 'ara', subject: 'AT&T', object: 'Elif', question: true },
  { explain: true, gloss: true },
);

test('a derivation is drawn with both categories, and its words stay text', () => {
  expect(derivationAsText(derivation)).toMatch(/S\|\{.*I\/\(Background\)/);
  expect(XMLValidator.validate(derivationAsSvg(derivation))).toBe(true);
  expect(derivationAsSvg(derivation)).toContain('>AT&amp;T<');
  expect(derivationAsLatex(derivation)).toContain('\\textbf{AT\\&T}');
});

test('a gloss is aligned word by word', () => {
  expect(glossAsText(gloss)).toBe('AT&T  Elif-i    ara-dı        mı\nAT&T  Elif-ACC  ara-PST[3SG]  Q');
  expect(glossAsGb4e(gloss)).toContain(
    'AT\\&T Elif-\\textsc{acc} ara-\\textsc{pst}{[}\\textsc{3sg}{]} \\textsc{q} \\\\',
  );
  expect(glossAsExpex(gloss)).toContain('\\gla AT\\&T Elif-i ara-dı mı //');
});

test('a reading is a tree of Universal Dependencies', () => {
  const [tree] = readTrees(parse('Küçük çocuk annesi için çiçek aldı mı?', { conllu: true }).readings[0].conllu, true);
  expect(tree.tokens.map(({ head, relation }) => `${head + 1} ${relation}`)).toEqual([
    '2 amod',
    '6 nsubj',
    '6 obl',
    '3 case',
    '6 obj',
    '0 root',
    '6 aux',
    '6 punct',
  ]);
  for (const { text } of cases('parse').filter((it) => it.grammatical))
    expect([...readTrees(parse(text, { conllu: true }).readings[0].conllu, true)].filter(isProblem), text).toEqual([]);
});
