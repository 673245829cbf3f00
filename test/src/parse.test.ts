import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INFORMATION_FIELDS, without } from '../../src/grammar/shape.js';
import { generate, generateAll, parse, reorder } from '../../src/index.js';
import { cases, failureOf, holds } from '../support/helpers.js';
import { meanings } from '../support/meanings.js';

const best = (text, options?) => parse(text, options).readings[0];
const again = (text) => generate(best(text).meaning).text;
const withoutCommas = (text) => text.replaceAll(',', '');

describe("Hoffman's and Bozşahin's examples", () => {
  const all = cases('parse');
  test.each(all.filter((it) => it.grammatical))('$text', ({ text }) =>
    expect(withoutCommas(again(text))).toBe(withoutCommas(text)),
  );
  test.each(all.filter((it) => !it.grammatical))('*$text', ({ text }) => {
    expect(['ungrammatical', 'no-parse', 'unknown-word']).toContain(failureOf(() => parse(text)).code);
  });
});

test.each([
  ['(29) the plural is outside a noun modifier', 'Mehmet oyuncak arabaları sever.', 'def(plural(oyuncak(araba)))'],
  ['(30) and inside an adjective', 'Mehmet yeşil arabaları sever.', 'def(yeşil(plural(araba)))'],
  [
    '(36b) object control',
    'Mehmet çocuğu kitabı okumaya zorladı.',
    'object: def(çocuk), goal: infinitive(oku(subject: PRO=çocuk, object: def(kitap)))',
  ],
  ['(42d) an adjunct relative', 'Çocuğun uyuduğu araba bozuldu.', 'uyu(subject: def(çocuk), place: _)'],
  ['(42e) a possessor relative', 'Çocuğu uyuyan adam kızdı.', 'subject.possessor: _'],
  ['(46b) -ki takes the whole phrase', 'Küçük evdeki çocuk uyudu.', 'setting(çocuk, def(küçük(ev)))'],
  [
    '(56d) a possessed compound',
    'Bankanın faiz oranları yükseldi.',
    'possessed(plural(compound(oran, def(faiz))), def(banka))',
  ],
  ['suspended affixation', 'Arabayı adam ve çocuklara gösterdim.', 've(def(adam), def('],
])('Bozşahin %s', (_, text, part) => {
  expect(best(text, { explain: true }).logicalForm).toContain(part);
});

test.each([
  ['Kedi süt içer.', { subject: 'kedi', object: { noun: 'süt', reference: 'bare' } }],
  ['Doktor çocuğu gördü.', { subject: 'doktor', object: 'çocuk' }],
  ['Mektup yazdı.', { object: { noun: 'mektup', reference: 'bare' } }],
  ["Elif onda Murat'ı arayacak.", { time: { hour: 10 } }],
  ["Ama göremedi Elif Murat'ı.", { connective: 'ama', focus: 'verb', background: ['subject', 'object'] }],
  ['Elif mi geldi?', { question: 'subject' }],
  ['Elif kahveyi, Murat çayı içti.', { subject: 'Murat', gapping: { subject: 'Elif', object: 'kahve' } }],
  ['Biz gelmiş ve oturmuştuk.', { suspended: true }],
  ['Elif, buraya gel!', { vocative: 'Elif', tense: 'imperative' }],
  ['Kimin geldiğini biliyorum.', { object: { indirect: true } }],
  ["Zorg dün Blarg'ı gördü.", { subject: 'Zorg', object: 'Blarg' }],
])('the first reading of %s', (text, meaning) => {
  expect(best(text).meaning).toMatchObject(meaning);
});

test.each([
  'Galiba yarın kar yağacak.',
  'Sen öğrenci değil misin?',
  'Hava soğuk olduğu için evde kaldık.',
  'Yemekten önce ellerini yıka.',
  'Çocukken burada oynardık.',
  'Üç yıldır bu şirkette çalışıyorum.',
  'Geçen haftaki toplantı çok uzundu.',
  'Hem Elif hem de Murat geldi.',
  'Ya sen git ya da ben gideyim.',
  'İki bardak çay içtim.',
  'Kırmızı elbiseli kadın gülümsedi.',
  'Söylediklerini anlamadım.',
  'Rapor müdür tarafından imzalandı.',
  "Elif'in evde iki kedisi var.",
  'Erken kalkmak zorundayım.',
  'Bunu biliyorsun, değil mi?',
  'Hepimiz kendimize güveniyoruz.',
])('%s is generated again from its meaning', (text) => {
  expect(again(text)).toBe(text);
});

test.each([
  ['Siz yarın geleceğiz.', 'agreement', /"geleceğiz".*"geleceksiniz"/],
  ["Murat Elif'i inanıyor.", 'case-frame', /"Elif'i".*"Elif'e"/],
  ['Senin çantam kayboldu.', 'possessive-agreement', /"çantam".*"çantan"/],
  ['Senin geldiğini istiyorum.', 'nominaliser', /"iste"/],
  ['Kimse geldi.', 'polarity', /"kimse"/],
  ['Biz kendinizi savunduk.', 'anaphor-agreement', /"kendimizi"/],
  ['Ben bana güveniyorum.', 'binding', /kendi/],
  ['Kahveyi Elif ve Murat çayı içti.', 'gapping-parallel', /same order/],
  ['Parkta çocuklar tarafından koşuldu.', 'passive-agent', /tarafından/],
  ['Bunu neden söyleyen adam geldi?', 'wh-island', /"neden"/],
  ['Elif geldi ne zaman?', 'wh-not-postverbal', /ne zaman/],
])('*%s breaks %s', (text, rule, message) => {
  expect(failureOf(() => parse(text))).toMatchObject({
    code: 'ungrammatical',
    rule,
    message: expect.stringMatching(message),
  });
});

test('an unknown word is named, with near spellings', () => {
  expect(failureOf(() => parse('Elif kitabı okudi.'))).toMatchObject({
    code: 'unknown-word',
    message: expect.stringMatching(/"okudi".*"okudu"/),
  });
});

test.each([
  "IŞIL İPEK'İ GÖRDÜ",
  "ışıl ipek'i gördü",
  'Işıl İpek’i gördü .',
  "Işıl İpek'i gördü".normalize('NFD'),
  "ışıl i\u0307pek'i gördü",
])('%s is read as people type it', (text) => expect(again(text)).toBe("Işıl İpek'i gördü."));

test('a sentence without Turkish letters is read as the one it stands for, and says so', () => {
  expect(parse('fatma ayseyi gorebilirmi').readAs).toBe("Fatma Ayşe'yi görebilir mi?");
  expect(parse('Fatma geldi.').readAs).toBeUndefined();
});

test('the normal form has one derivation; without it there are the other bracketings', () => {
  expect(
    parse('Elif kitabı okudu.').readings.filter((it) => it.meaning.object === 'kitap' && it.meaning.subject === 'Elif'),
  ).toHaveLength(1);
  const rules = (node) => [node.rule, ...node.children.flatMap(rules)];
  const { derivations } = best('Elif kitabı okudu.', { derivations: true });
  expect(derivations.length).toBeGreaterThan(1);
  expect(derivations.some((it) => rules(it).includes('>T'))).toBe(true);
});

describe('properties', () => {
  const core = (meaning) => without(meaning, ...INFORMATION_FIELDS);

  test('each order of a meaning parses to that meaning, and each reading generates the sentence again', () => {
    holds(
      fc.property(meanings, fc.nat(), (meaning, pick) => {
        const { sentences } = generateAll(meaning);
        const { text } = sentences[pick % sentences.length];
        const { readings } = parse(text);
        expect(
          readings.map((it) => core(it.meaning)),
          text,
        ).toContainEqual(meaning);
        for (const reading of readings) expect(generate(reading.meaning).text).toBe(text);
      }),
      400,
    );
  });

  test('a pile of 60 ambiguous words ends in a reading or an error', () => {
    const pile = Array(10).fill('yazarları koyun kazmaları alanı, okumaları gelir').join(' ');
    expect(['no-parse', 'too-large', 'ungrammatical']).toContain(failureOf(() => parse(pile)).code);
    expect(failureOf(() => parse(`${pile} geldi`)).message).toMatch(/61 words/);
  });
});

describe('reorder', () => {
  test.each(cases('reorder'))('$text', ({ text, includes, excludes, questions = {} }) => {
    const { orders } = reorder(text, { all: true });
    const found = orders.map((it) => it.text);
    expect(found).toEqual(expect.arrayContaining(includes));
    expect(found.filter((it) => excludes.includes(it))).toEqual([]);
    for (const [answer, question] of Object.entries(questions))
      expect(orders.find((it) => it.text === answer).question).toBe(question);
  });

  test('without `all` there is one order for each label', () => {
    expect(reorder("Elif dün kitabı Murat'a verdi.").orders.map((it) => it.order)).toEqual([
      'SOV',
      'OSV',
      'SVO',
      'OVS',
      'VSO',
      'VOS',
    ]);
    expect(reorder('Elif uyudu.').orders.map((it) => it.text)).toEqual(['Elif uyudu.', 'Uyudu Elif.']);
  });

  test('an infelicitous order is listed with that verdict', () => {
    expect(reorder('Elif bir kursa yazıldı.', { all: true }).orders).toContainEqual(
      expect.objectContaining({ text: 'Elif yazıldı bir kursa.', verdict: 'infelicitous' }),
    );
  });

  test.each([
    ['Elif bahçede uyudu.', 'Elif nerede uyudu?'],
    ['Elif dün geldi.', 'Elif ne zaman geldi?'],
    ['Ben köpekten korkarım.', 'Sen neden korkarsın?'],
    ['Elif Murat için geldi.', 'Elif kimin için geldi?'],
    ['Elif çay içti.', 'Elif ne içti?'],
  ])('%s answers %s', (text, question) => {
    expect(reorder(text).orders.find((it) => it.text === text).question).toBe(question);
  });
});

test.each([
  ['Yazıldım ben yeni bir kursa.', { verb: 'yaz', goal: { noun: 'kurs' } }],
  ['Tren çok geç geldi.', { subject: 'tren', time: { adverb: 'geç' } }],
  ['Bahçeden bir kirpi çıktı.', { subject: { noun: 'kirpi' } }],
  ['Pazarda Elif Almanı gördü.', { place: 'pazar', subject: 'Elif', object: 'Alman' }],
  ['Salı günü döndüm.', { time: { noun: 'gün', compound: 'salı' } }],
  ['Acaba uyuyan çocuk acıktı mı?', { adjuncts: ['acaba'] }],
  ['Anahtarı dolabın üzerine koydum.', { goal: { noun: 'üzeri', possessor: 'dolap' } }],
])('the first reading of %s', (text, meaning) => {
  expect(parse(text).readings[0].meaning).toMatchObject(meaning);
});

test.each([
  ['Parka gidelim.', 'Nereye gidelim?'],
  ["Annem 1975'te doğdu.", 'Annen ne zaman doğdu?'],
  ['İki saat yürüdük.', 'Ne kadar yürüdünüz?'],
  ['Kimse mektubu okumadı.', 'Neyi kimse okumadı?'],
  ['Belki Elif kitabı buldu.', 'Elif neyi buldu?'],
  ['Prof. Demir dersi anlattı.', 'Prof. Demir neyi anlattı?'],
])('%s answers %s', (text, question) => {
  expect(reorder(text).orders.find((it) => it.text === text).question).toBe(question);
});

test('a plural in the dictionary does not follow a number', () => {
  expect(failureOf(() => parse('Beş çocuklar uyudu.')).code).toMatch(/ungrammatical|no-parse/);
});

test('a reading with a scrambled phrase generates its sentence', () => {
  const text = "Ayşe'nin Mehmet gittiğini biliyor.";
  expect(new Set(parse(text).readings.map((it) => generate(it.meaning).text))).toEqual(new Set([text]));
});

test('a long sentence that the grammar does not cover is not called ungrammatical', () => {
  const text = 'Dün akşam yorgun argın eve gelir gelmez annemin hazırladığı sıcak çorbayı bir güzel içtim.';
  expect(failureOf(() => parse(text)).code).toBe('no-parse');
});
