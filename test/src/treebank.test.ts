import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  convertTreebank,
  parseTreebank,
  readModel,
  trainParser,
  treebankStatistics,
  writeModel,
} from '../../src/treebank/index.js';
import { failureOf, holds, savedAs } from '../support/helpers.js';

const TREES = readFileSync('examples/trees.conllu', 'utf8');

/** Each word is "form tag head relation". */
const tree = (...words) =>
  `${words
    .map((word, index) => {
      const [form, tag, head, relation] = word.split(' ');
      return [index + 1, form, form, tag, '_', '_', head, relation, '_', '_'].join('\t');
    })
    .join('\n')}\n\n`;

const convert = (id, options = {}) => [...convertTreebank(TREES, options)].find((it) => it.id === id);
const categories = ({ words }) => words.map((it) => it.category).join(' ');
const rules = ({ rule, children }) => [...(rule ? [rule] : []), ...children.flatMap(rules)];

describe('conversion', () => {
  test('Bakay §4.3: arguments are counted, modifiers placed, and punctuation left out', () => {
    expect(categories(convert('sov'))).toBe('NP/NP NP NP (S\\NP)\\NP');
    expect(categories(convert('coordination'))).toBe('NP conj NP (S\\NP)/(S\\NP) NP (S\\NP)\\NP');
    expect(categories(convert('sov', { fine: true }))).toBe('NP[nom]/NP[nom] NP[nom] NP[acc] (S\\NP[nom])\\NP[acc]');
  });

  test('Bakay §3.1: an argument after the verb is extraposed', () => {
    expect(convert('ovs').auto).toBe(
      String.raw`(<T S 1 2> (<L NP NOUN NOUN Kitabı NP>) (<T S\NP 0 2> (<L (S\NP)\NP VERB VERB okudu (S\NP)\NP>) (<T (S\NP)\((S\NP)\NP) 0 1> (<L NP NOUN NOUN çocuk NP>) ) ) )`,
    );
    expect(convert('ovs')).toMatchObject({ order: 'OVS', reversals: 1 });
  });

  test('Ambati §7 and §8: coordinated and crossing dependencies are read off the derivation', () => {
    expect(rules(convert('coordination').derivation)).toContain('&');
    expect(convert('coordination').words.map((it) => it.head)).toEqual([6, 3, 1, 6, 6, 0]);
    expect(rules(convert('crossing').derivation)).toContain('<Bx');
    expect(convert('crossing').words.map((it) => it.head)).toEqual([2, 0, 1]);
  });

  test('Ambati §5: in Hindi the postposition gives the case', () => {
    const [hindi] = convertTreebank(tree('सीता PROPN 4 nsubj', 'ने ADP 1 case', 'चाय NOUN 4 obj', 'पी VERB 0 root'), {
      fine: true,
    });
    expect(categories(hindi)).toBe('NP NP[ने]\\NP NP (S\\NP[ने])\\NP');
  });

  const hindi = (...words) => [...convertTreebank(tree(...words), { language: 'hi', strict: true })][0];

  test('Ambati §5: a modifier stays small, and its postposition bears its category', () => {
    const converted = hindi(
      'a PROPN 6 nsubj',
      'b ADV 3 advmod',
      'c ADJ 4 amod',
      'd NOUN 6 obl',
      'e ADP 4 case',
      'f VERB 0 root',
      'g AUX 6 aux',
    );
    expect(categories(converted)).toBe(String.raw`NP NP/NP NP/NP NP (S/S)\NP S\NP S\S`);
    expect(converted).toMatchObject({ recovered: 7, reversals: 0 });
  });

  test('Ambati §8.2: a relative pronoun makes the modifier, which stays one when it is extraposed', () => {
    const converted = hindi('a NOUN 2 nsubj', 'b VERB 0 root', 'जो PRON 4 nsubj', 'd VERB 1 acl');
    expect(categories(converted)).toBe(String.raw`NP/(NP\NP) S\NP (NP\NP)/(S\NP) S\NP`);
    expect(converted.words.map((it) => it.head)).toEqual([2, 0, 4, 1]);
  });

  test('strictly, a sentence is converted with all its arcs or not at all', () => {
    const drawn = fc.array(
      fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('nsubj', 'amod', 'case', 'mark', 'conj', 'cc')),
      { minLength: 6, maxLength: 8 },
    );
    const outcomes = new Set();
    holds(
      fc.property(drawn, fc.constantFrom('tr', 'hi'), (words, language) => {
        const positions = [...words.keys()].sort((a, b) => words[a][0] - words[b][0]);
        const heads = positions.map((word) => (word === 0 ? 0 : positions.indexOf(words[word][1] % word) + 1));
        const text = tree(...positions.map((word, at) => `w NOUN ${heads[at]} ${words[word][2]}`));
        const [[strict], [lenient]] = [true, false].map((it) => [...convertTreebank(text, { language, strict: it })]);
        outcomes.add('message' in strict);
        if ('message' in strict) expect(lenient.recovered).toBeLessThan(heads.length);
        else expect(strict.words.map((it) => it.head)).toEqual(heads);
      }),
    );
    expect(outcomes.size).toBe(2);
  });

  test("Bakay's equation 3; raising the arguments connects a verb-final sentence word by word", () => {
    expect(convert('sov', { incremental: true }).incrementality).toBeCloseTo(1 / 3);
    expect(convert('sov', { incremental: true, raise: true })).toMatchObject({ incrementality: 0, reversals: 0 });
  });

  test('any tree has a derivation', () => {
    const relations = fc.constantFrom('nsubj', 'obj', 'amod', 'case', 'conj', 'cc', 'advcl');
    const words = fc.array(fc.tuple(fc.nat(), fc.nat(), relations), { minLength: 1, maxLength: 7 });
    holds(
      fc.property(words, fc.boolean(), (drawn, incremental) => {
        const positions = [...drawn.keys()].sort((a, b) => drawn[a][0] - drawn[b][0]);
        const text = tree(
          ...positions.map(
            (word) => `w NOUN ${word === 0 ? 0 : positions.indexOf(drawn[word][1] % word) + 1} ${drawn[word][2]}`,
          ),
        );
        const [result] = convertTreebank(text, { language: 'tr', incremental });
        expect(result.derivation.category).toBe('S');
        expect(result.words.filter((it) => it.head === 0)).toHaveLength(1);
      }),
    );
  });

  test('the statistics count what was converted, and what new sentences need', () => {
    expect(treebankStatistics(convertTreebank(TREES))).toMatchObject({
      sentences: 4,
      coverage: 1,
      recall: 1,
      knownCategories: null,
    });
    const unseen = tree('a NOUN 0 root').repeat(9) + tree('a NOUN 2 amod', 'b NOUN 0 root');
    expect(treebankStatistics(convertTreebank(unseen)).knownCategories).toBe(0.5);
  });

  test.each(savedAs(TREES))('a file in %s', (_, bytes) => {
    expect([...convertTreebank(bytes)]).toEqual([...convertTreebank(TREES)]);
  });

  test('multiword tokens and empty nodes are passed over', () => {
    const text = tree('ev NOUN 0 root', 'di AUX 1 cop')
      .replace(/^/, `1-2\tevdi${'\t_'.repeat(8)}\n`)
      .replace(/\n\n$/, `\n2.1\t_${'\t_'.repeat(8)}\n`);
    expect(categories([...convertTreebank(text)][0])).toBe('S S\\S');
  });

  test('a bad sentence is reported with its line, and the rest go on', () => {
    const text = [
      tree('a NOUN 2 nmod', 'b NOUN 1 nmod', 'c VERB 0 root'),
      '1\ta\n\n',
      tree('a NOUN 9 obj'),
      tree('a VERB 0 root'),
    ].join('');
    expect([...convertTreebank(text)].map((it) => it.message ?? it.id)).toEqual([
      expect.stringMatching(/^line 1: .*cycle/),
      expect.stringMatching(/^line 5: .*10 columns/),
      expect.stringMatching(/^line 7: .*head 9/),
      '4',
    ]);
  });
});

describe('the semi-incremental parser', () => {
  const gold = [
    [2, 4, 4, 0, 4],
    [2, 0, 2, 2],
    [6, 3, 1, 6, 6, 0, 6],
  ];
  const heads = (model, options?) => [...parseTreebank(TREES, model, options)].map((it) => it.heads).slice(0, 3);
  const model = trainParser(TREES.repeat(10));

  test.each([{}, { lookahead: 0 }, { joint: true }])('learns its trees with %j, by either search', (options) => {
    const trained = trainParser(TREES.repeat(10), options);
    expect([heads(trained, { search: 'greedy' }), heads(trained)]).toEqual([gold, gold]);
  });

  test('parses new words by their tags, and traces its state', () => {
    const unseen = TREES.replace(/Küçük|küçük/g, 'yaşlı').replaceAll('çocuk', 'adam');
    const [{ trace, conllu }] = parseTreebank(unseen, model, { trace: true });
    expect(trace.map((it) => `${it.operator}: ${it.state.join(' ')}`)).toEqual([
      'NOP: NP/NP',
      'FA NOP: NP',
      'NOP: NP NP',
      'BA BA NOP: S',
    ]);
    expect(conllu).toContain('2\tadam\tadam\tNOUN\t_\tCase=Nom\t4\tdep\t_\t_');
  });

  test('extraction reaches a crossing arc', () => {
    const crossing = tree('a NOUN 3 nsubj', 'b PRON 4 nsubj', 'c VERB 4 ccomp', 'd VERB 0 root');
    const [{ heads, trace }] = parseTreebank(crossing, trainParser(crossing.repeat(10)), { trace: true });
    expect([heads, trace[2].operator]).toEqual([[3, 4, 4, 0], 'WHMV NOP']);
  });

  test('a model is a versioned file', () => {
    const file = writeModel(model);
    expect(heads(readModel(file))).toEqual(gold);
    expect(failureOf(() => readModel(file.replace('"format":1', '"format":2'))).message).toMatch(/newer/);
    expect(failureOf(() => readModel(file.slice(0, 500))).message).toMatch(/damaged/);
  });

  test('a model of format 1 still parses', () => {
    expect(heads(readModel(readFileSync('test/fixtures/model-format-1.json')))).toEqual(gold);
  });
});
