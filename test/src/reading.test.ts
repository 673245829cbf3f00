import { describe, expect, test } from 'vitest';
import { createDialogue, judge } from '../../discourse/index.js';
import { createLexicon, generate, parse, reorder } from '../../src/index.js';
import { devrik, failureOf } from '../support/helpers.js';

const first = (text, options = {}) => parse(text, options).readings[0].meaning;
const AMBIGUOUS = 'Genç doktora çiçek verdi.';

test.each([
  ['Telefon çaldı.', { subject: 'telefon' }],
  ['Bebek uyudu.', { subject: 'bebek' }],
  ['Yaşlı kadın sarı taksiye bindi.', { subject: { noun: 'kadın', adjectives: ['yaşlı'] } }],
  ['Bugün hava çok güzel, dışarı çıkalım mı?', { and: [{ subject: 'hava' }, { verb: 'çık', question: true }] }],
  ['Genç, doktora çiçek verdi.', { subject: expect.anything(), goal: 'doktor' }],
])('a person reads %s so', (text, meaning) => {
  expect(first(text)).toMatchObject(meaning);
});

describe('probabilities', () => {
  test.each([AMBIGUOUS, 'Bugün hava çok güzel, dışarı çıkalım mı?', 'Elif geldi.'])('of %s', (text) => {
    const chances = parse(text).readings.map((it) => it.probability);
    expect(chances).toEqual(chances.toSorted((a, b) => b - a));
    expect(chances.reduce((sum, it) => sum + it)).toBeLessThan(1);
    expect(chances.length).toBeLessThan(6);
  });

  test('a plain sentence is surer than an ambiguous one', () => {
    expect(parse('Elif geldi.').readings[0].probability).toBeGreaterThan(0.9);
    expect(parse(AMBIGUOUS).readings[0].probability).toBeLessThan(0.7);
  });
});

describe('acting on one reading', () => {
  test('a close rival with other roles is named, unless a reading was chosen', () => {
    expect(reorder(AMBIGUOUS).warnings.join()).toMatch(/two readings.*\(.*\) and \(.*\)/);
    expect(judge({ context: [], sentence: AMBIGUOUS }).warnings.join()).toContain('two readings');
    expect(reorder(AMBIGUOUS, { reading: 1 }).warnings).toBeUndefined();
    expect(reorder('Elif mektubu yazdı.').warnings).toBeUndefined();
  });

  test('--reading picks from those that parse lists', () => {
    const roles = (phrases) => phrases.map(({ text, role }) => `${text} ${role}`);
    parse(AMBIGUOUS).readings.forEach(({ phrases }, index) => {
      const { orders } = JSON.parse(devrik(['reorder', '--json', '--reading', `${index + 1}`, AMBIGUOUS]).stdout);
      expect(orders.map((it) => roles(it.phrases))).toContainEqual(roles(phrases));
    });
    expect(failureOf(() => reorder(AMBIGUOUS, { reading: 40 })).message).toContain('there is no reading 40');
  });
});

describe("the user's words outweigh the counts", () => {
  test.each(['Deniz', 'Can', 'Umut', 'Bulut'])('%s in a world', (name) => {
    const dialogue = createDialogue({ world: [`Elif ${name} ile konuştu.`, `${name} yoruldu.`] });
    expect(dialogue.say('Kim yoruldu?').meaning.subject).toBe(name);
  });

  test('a name in a lexicon', () => {
    const lexicon = createLexicon([{ lemma: 'Bebek', pos: 'name', traits: 'person' }]);
    expect(first('Bebek uyudu.', { lexicon }).subject).toBe('Bebek');
  });
});

test.each([
  'Çay mı, kahve mi istersin?',
  'Ali ne geldi ne de aradı.',
  'Biliyorum ki Elif gelecek.',
  'Elif benden beş dakika önce geldi.',
  'Okul ile park arasında bir fırın var.',
  'Elif geldi. Murat gitti.',
  'Elif geldi; Murat gitti.',
])('%s is read, and said again', (text) => {
  expect(generate(first(text)).text).toBe(text);
});

describe('refusals', () => {
  test.each([
    ['Kitap adam okudu.', 'caseless-object-adjacent'],
    ['Komşuların kızı bahçede oynadılar.', 'agreement'],
  ])('no accident of the grammar saves *%s', (text, rule) => {
    expect(failureOf(() => parse(text))).toMatchObject({ code: 'ungrammatical', rule });
  });

  test('no-parse names the longest parts that were read', () => {
    const { code, message } = failureOf(() => parse('Küçük çocuk parkta oynadı ve ile için.'));
    expect([code, message]).toEqual(['no-parse', expect.stringContaining('"Küçük çocuk parkta oynadı')]);
  });
});

test.each([
  ['Ali doktor oldu.', 'Ali ne oldu?'],
  ['Elif yorgun görünüyor.', 'Elif nasıl görünüyor?'],
  ['Murat 200 TL ödedi.', 'Murat ne kadar ödedi?'],
  ["Fransa İtalya'yı yendi.", "İtalya'yı kim yendi?"],
  ['Selin karara itiraz etti.', 'Selin neye itiraz etti?'],
  ['Selin okula gitti.', 'Selin nereye gitti?'],
])('%s answers %s', (text, question) => {
  expect(reorder(text, { all: true }).orders.map((it) => it.question)).toContain(question);
});

test.each([
  "Opera sevmeyenler Verona'da konaklamayacaklar.",
  'Elif, Murat ve Selin geldi ama Kemal gelmedi.',
  'Elif çay içti, Murat kahve.',
  'Annem "Yemek hazır" dedi.',
])('the CoNLL-U of %s is a tree of Universal Dependencies', (text) => {
  const { conllu } = parse(text, { conllu: true }).readings[0];
  const rows = conllu.match(/^\d+\t.*/gm).map((line) => line.split('\t'));
  const arcs = (relation) => rows.filter((it) => it[7] === relation).map((it) => [Number(it[0]), Number(it[6])]);
  expect(conllu).toMatch(/^# sent_id = \S+\n# text = /);
  expect(arcs('root')).toEqual([[expect.any(Number), 0]]);
  expect(rows.filter((it) => it[6] === '0')).toHaveLength(1);
  expect(arcs('conj').filter(([own, head]) => head > own)).toEqual([]);
  expect(arcs('cc').filter(([own, head]) => head < own)).toEqual([]);
});

test.each([
  ['Kimse yokken başladı.', { adjuncts: [{ predicate: 'yok', subject: 'kimse' }] }],
  ['Hiç gelmeyecek adamı gördüm.', { object: { relative: { negated: true, adjuncts: ['hiç'] } } }],
  ['Sonra yürüyen bir adam gördüm.', { object: { noun: 'adam' } }],
  ['Gitmek zorunda değilim.', { predicate: { postposition: 'zorunda' }, subject: { noun: 'ben' } }],
  ['Kim en az üç kitap okudu?', { object: { count: 3, adjectives: [{ adjective: 'az' }] } }],
  ['Amcanların evi nerede?', { subject: { possessor: { noun: 'amca', associative: true } } }],
])('%s is not taken for a mistake, or misread', (text, meaning) => expect(first(text)).toMatchObject(meaning));

test('only a relative or friend of the speakers has an associative plural', () => {
  const subject = { noun: 'kitap', possessor: 'ben', associative: true };
  expect(failureOf(() => generate({ verb: 'düş', subject })).message).toMatch(/"associative" needs one person/);
});
