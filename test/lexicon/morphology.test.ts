import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canEnd, startOf, SUFFIXES } from '../../lexicon/morphology/inventory.js';
import { lower, upper } from '../../lexicon/text/letters.js';
import { builtInLexicon } from '../../lexicon/roots/built-in.js';
import { inputOf } from '../../lexicon/roots/lexicon.js';
import { numberInWords, numberOf } from '../../lexicon/text/numbers.js';
import { finiteMorphs, stemMorphs } from '../../lexicon/morphology/paradigm.js';
import { TENSES } from '../../lexicon/data/semantics.js';
import { spell } from '../../lexicon/morphology/spell.js';
import { analyze, inflect } from '../../src/index.js';
import { cases, failureOf, holds } from '../support/helpers.js';

describe('inflect', () => {
  test.each(cases('inflect'))('$lemma $features is $form', ({ lemma, features, form }) => {
    expect(inflect(lemma, features).form).toBe(form);
  });

  test.each([
    ['vakit', 'N;ACC;SG', 'vakti'],
    ['ret', 'N;DAT;SG', 'redde'],
    ['kalp', 'N;NOM;SG;PSS1S', 'kalbim'],
    ['akarsu', 'N;NOM;SG;PSS3S', 'akarsuyu'],
    ['buzdolabı', 'N;DAT;PL', 'buzdolaplarına'],
    ['ev', 'N;LOC;PL;PSS3P', 'evlerinde'],
    ['o', 'PRO;INS', 'onunla'],
    ['o', 'PRO;DAT;PL', 'onlara'],
    ['Ahmet', 'PROPN;DAT;PL', 'Ahmetlere'],
    ['Shakespeare', 'PROPN;GEN', "Shakespeare'in"],
    ['TBMM', 'PROPN;GEN', "TBMM'nin"],
    ['YÖK', 'PROPN;DAT', "YÖK'e"],
    ['Ankaralı', 'PROPN;ACC', 'Ankaralıyı'],
    ['Kemal', 'N;DAT', "Kemal'e"],
    ['cm', 'N;ACC', "cm'yi"],
    ['Twitter', 'PROPN;LOC', "Twitter'da"],
    ['üzeri', 'N;LOC', 'üzerinde'],
    ['1.000', 'NUM;DAT', "1.000'e"],
    ['dört', 'NUM;ACC', 'dördü'],
    ['yemek', 'V;IND;1;SG;FUT', 'yiyeceğim'],
    ['gelmek', 'V;IND;1;SG;PRS;NEG;INTR', 'gelmez miyim'],
    ['gelmek', 'V;IND;1;PL;PRS;PROG;NEG;POT', 'gelemiyoruz'],
    ['gitmek', 'V;IMP;2;PL', 'gidin'],
    ['gitmek', 'V;OPT;1;PL', 'gidelim'],
    ['çevirmek', 'V;PASS;PST', 'çevrildi'],
    ['içmek', 'V;CAUS;PASS;PST', 'içirildi'],
    ['kaybetmek', 'V;PRS', 'kaybeder'],
    ['kaybolmak', 'V;PRS', 'kaybolur'],
  ])('%s %s is %s', (lemma, features, form) => {
    expect(inflect(lemma, features)).toEqual({ form });
  });

  test('an unknown lemma follows the regular rules, with a warning', () => {
    expect(inflect('zımbırtak', 'N;ACC')).toEqual({
      form: 'zımbırtağı',
      warnings: [expect.stringContaining('zımbırtak')],
    });
  });

  test('a wrong feature is named, with the valid ones', () => {
    expect(failureOf(() => inflect('ev', 'N;DATIV')).message).toMatch(/"DATIV".*NOM, ACC, DAT/);
    expect(failureOf(() => inflect('ev', 'N;DAT;ACC')).message).toMatch(/ACC and DAT exclude/);
  });
});

describe('analyze', () => {
  const glosses = (word) => analyze(word).analyses.map((it) => it.morphemes.map(({ gloss }) => gloss).join('-'));

  test('Bozşahin (19): kazmaları has its four analyses', () => {
    expect(glosses('kazmaları')).toEqual(
      expect.arrayContaining(['kazma-POSS.3PL', 'kazma-PL-POSS.3PL', 'kazma-PL-POSS.3SG', 'kaz-VN-POSS.3PL']),
    );
  });

  test.each([
    ['evindekilerinki', 'ev-POSS.3SG-LOC-REL-PL-GEN-REL'],
    ['gelmeyebilirdik', 'gel-NEG-PSBL-AOR-COP.PST-1PL'],
    ['telefonsuzlaştırmak', 'telefon-ADJ.WITHOUT-BECOME-CAUS-INF'],
    ['müsünüz', 'Q-2PL'],
    ["İZMİR'DEN", 'İzmir-ABL'],
    ["40'ta", '40-LOC'],
  ])('%s is %s', (word, gloss) => {
    expect(glosses(word)).toContain(gloss);
  });

  test.each(['kitapı', 'evdekiyi', 'gelarım', 'zımbırtaklarda'])('%s has no known root', (word) => {
    expect(analyze(word).analyses.filter((it) => !it.guessed)).toEqual([]);
  });

  const lexicon = builtInLexicon();
  const recovers = (root, suffixes) => {
    const found = lexicon.analysesAt(inputOf(spell({ root, suffixes })), 0);
    expect(found.filter((it) => it.root === root).map((it) => it.suffixes.map(({ id }) => id).join())).toContain(
      suffixes.map(({ id }) => id).join(),
    );
  };

  test('analysing a generated noun recovers its morphemes', () => {
    const nouns = ['kitap', 'burun', 'saat', 'hak', 'su', 'renk', 'yıldönümü', 'göz', 'kapı', 'ütü'];
    const inflections = SUFFIXES.filter((it) => /^(PL|P\d|ACC|DAT|LOC|ABL|GEN|INS|KI)/.test(it.id));
    holds(
      fc.property(fc.constantFrom(...nouns), fc.array(fc.nat(), { maxLength: 7 }), (lemma, choices) => {
        const root = lexicon.find(lemma, 'noun');
        const suffixes = [];
        const place = () => suffixes.at(-1)?.place ?? startOf(root);
        for (const choice of choices) {
          const options = inflections.filter((it) => it.after.includes(place()));
          if (options.length > 0) suffixes.push(options[choice % options.length]);
        }
        fc.pre(canEnd(place()));
        recovers(root, suffixes);
      }),
    );
  });

  test('analysing a generated verb recovers its morphemes', () => {
    const features = fc.record({
      tense: fc.constantFrom(...TENSES.filter((it) => it !== 'imperative')),
      person: fc.constantFrom('1s', '2s', '3s', '1p', '2p', '3p'),
      copula: fc.constantFrom([], ['past']),
      negated: fc.boolean(),
      ability: fc.boolean(),
    });
    holds(
      fc.property(
        fc.constantFrom('git', 'de', 'ye', 'söyle', 'oku', 'al', 'yap', 'yardım et'),
        features,
        (lemma, given) =>
          recovers(
            lexicon.find(lemma, 'verb'),
            [...stemMorphs(given), ...finiteMorphs(given)].map((it) => it.suffix),
          ),
      ),
    );
  });
});

test('Turkish casing keeps the dots apart', () => {
  expect([lower('IŞIK İZMİR'), upper('ışık izmir')]).toEqual(['ışık izmir', 'IŞIK İZMİR']);
});

test('a number in words is read back', () => {
  expect(numberInWords(101_940)).toBe('yüz bir bin dokuz yüz kırk');
  holds(fc.property(fc.nat(), (value) => numberOf(numberInWords(value)) === value));
});

test('a foreign accent does not hide a vowel', () => {
  expect(inflect('René', 'PROPN;ACC').form).toBe("René'yi");
});
