import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { judge, runSuite } from '../../discourse/index.js';
import { reportAsJunit, reportAsText } from '../../discourse/judge/suite-report.js';
import '../../discourse/judge/vitest.js';
import { parse } from '../../src/index.js';
import { cases, devrik, failureOf, savedAs } from '../support/helpers.js';

const judged = (text, options = {}) => {
  const sentences = text.split(' | ');
  return judge({ context: sentences.slice(0, -1), sentence: sentences.at(-1) }, options);
};

test.each(cases('felicity'))('$kind: $context $sentence', ({ context, sentence, acceptable }) => {
  expect(['felicitous', 'marked'].includes(judge({ context, sentence }).verdict)).toBe(acceptable);
});

test.each([
  ['Çiçekleri kim suladı? | Figen ekmeği kesti.', 'answers-question'],
  ['Çiçekleri kim suladı? | Çiçekleri suladı.', 'answers-question'],
  ['Kimin arabası bozuldu? | Arabası bozuldu.', 'answers-question'],
  ['Kim geldi? | Evet.', 'answers-question'],
  ['Ece nereye gitti? | Ece okula gitti. | Peki Mert? | Ece parka gitti.', 'answers-question'],
  ['Ece nereye gitti? | Ece okula gitti. | Peki Mert? | Parka gitti Mert.', 'contrast-not-background'],
  ["Işığı kim söndürdü? | Meral'i.", 'short-answer-case', 'Meral.'],
  ['Vazoyu kim kırdı? | VAZOYU Burak kırdı.', 'stress-on-focus', 'Vazoyu Burak kırdı.'],
  ['Vazoyu kırdı BURAK.', 'stress-not-postverbal', 'Vazoyu Burak kırdı.'],
  ['Soruyu çözdü sadece İpek.', 'particle-not-background'],
  ['Ali eve geldi. | O yemek yedi.', 'pronoun-continues', 'Yemek yedi.'],
  ['Ali çay içti. | Kahve içtim.', 'pronoun-for-contrast', 'Ben kahve içtim.'],
  ['Ne oldu? | Vazoyu Burak kırdı.', 'all-new-order', 'Burak vazoyu kırdı.'],
  ['Murat aldı bir araba.', 'caseless-object-adjacent', 'Murat bir araba aldı.'],
  ['Çağla nereye gitmek istiyor? | Çağla gitmek istiyor köye.', 'new-not-background'],
])('%s breaks %s', (text, rule, suggestion = undefined) => {
  const judgement = judged(text);
  expect(judgement).toViolate(rule);
  if (suggestion) expect(judgement.suggestion).toBe(suggestion);
});

test.each([
  ['Çay içer misin? | Ben içmem çay.', 'marked', 'felicitous'],
  ['Bugün kahve içtin mi? | Kahve bugün hiç içmedim.', 'marked', 'felicitous'],
  ['Vazoyu kim kırdı? | BURAK vazoyu kırdı.', 'marked', 'felicitous'],
  ['Ben içmem çay.', 'ungrammatical', 'felicitous'],
  ['Kitap adam okudu.', 'ungrammatical', 'ungrammatical'],
  ['Kim kitap okudu? | Kitap adam okudu.', 'ungrammatical', 'ungrammatical'],
])('%s is %s, and %s in the focus field', (text, ...verdicts) => {
  expect(['hoffman', 'focus-field'].map((theory) => judged(text, { theory }).verdict)).toEqual(verdicts);
});

test("Hoffman's 13 has two contrastive topics", () => {
  const { phrases } = judged('Kim ne okuyor? | Ayşe kitabı, Fatma da gazeteyi okuyor.');
  expect(phrases.filter((it) => it.contrastive).map((it) => it.text)).toEqual(['Ayşe', 'Fatma da']);
});

test('an abbreviation bears no stress', () => {
  expect(judged("Kim TBMM'ye gitti? | Ali gitti TBMM'ye.").verdict).toBe('felicitous');
});

test('a limiter goes with the noun after it', () => {
  expect(parse('Sadece Ali geldi.').readings[0].meaning.subject).toEqual({ noun: 'Ali', limiter: 'sadece' });
});

test('a matcher that fails says why', () => {
  expect(() => expect('Geldi Ece.').toBeAcceptable({ context: ['Kim geldi?'] })).toThrow(/new-not-background/);
});

describe('a suite', () => {
  const SHEET =
    'sentence\texpect\tcontext\tphenomenon\nŞule geldi.\tok\tKim geldi?\tışık\nGeldi Şule.\tok\tKim geldi?\t<b>\n';

  test.each([
    ['examples/judgements.tsv', 185],
    ['test/fixtures/cases/judgements-second.tsv', 91],
  ])('%s keeps its score', (file, least) => {
    const { rows } = runSuite(readFileSync(file));
    expect(rows.filter((it) => it.outcomes[0].agrees).length).toBeGreaterThanOrEqual(least);
  });

  test.each(savedAs(SHEET))('is the same with %s', (_, bytes) => expect(runSuite(bytes)).toEqual(runSuite(SHEET)));

  test('goes on after a bad row', () => {
    const lines = ['{"sentence":', '{"sentence":"Ece geldi.","expect":"yes"}', '{"sentence":"Xq wz.","expect":"*"}'];
    const { rows } = runSuite([...lines, '{"sentence":"Ece geldi.","expect":"ok"}'].join('\n'));
    expect(rows.map(({ outcomes: [it] }) => it.error?.code ?? it.agrees)).toEqual([
      'invalid-input',
      'invalid-input',
      'unknown-word',
      true,
    ]);
  });

  test('can ask for a rule', () => {
    const rows = ['new-not-background', 'new-not-topic'].map((rule) => ({
      sentence: 'Geldi Ece.',
      context: 'Kim geldi?',
      expect: '#',
      rule,
    }));
    expect(runSuite(rows).rows.map((it) => it.outcomes[0].agrees)).toEqual([true, false]);
  });

  test('names the column that it lacks', () => {
    expect(failureOf(() => runSuite('sentence,verdict\nEce geldi.,ok')).message).toMatch(/no column "expect"/);
  });

  test('shows the rows that tell two theories apart', () => {
    const report = runSuite('sentence,expect\nBen içmem çay.,ok\nEce geldi.,ok', {
      theories: ['hoffman', 'focus-field'],
    });
    expect(reportAsText(report, true)).toMatch(/Ben içmem çay\. +ok +ungrammatical +felicitous\n\n[^]*all +1\/2 +2\/2/);
  });

  test('is written as JUnit XML, in which text stays text', () => {
    const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(
      reportAsJunit(runSuite(SHEET)),
    );
    expect(testsuites.testsuite).toMatchObject({
      tests: '2',
      failures: '1',
      testcase: [{ classname: 'ışık' }, { classname: '<b>', failure: { message: 'expected ok, got infelicitous' } }],
    });
  });

  test('fails the command until the rule is there', () => {
    const run = (...args) => devrik(['test', 'examples/theory/hunch.tsv', ...args]).status;
    expect([run(), run('--theory', 'examples/theory/mine.yaml'), run('--theory', 'nosuch')]).toEqual([1, 0, 2]);
  });
});

test('the speaker as an owner does not tie a sentence to the question', () => {
  expect(judged('Vazoyu kim kırdı? | Arabayı babam yıkadı.').verdict).toBe('infelicitous');
  expect(judged('Vazoyu kim kırdı? | Onu babam düşürdü.').verdict).toBe('felicitous');
});
