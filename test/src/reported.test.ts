// Users' own words: each case stands for a kind that has gone wrong.
import { describe, expect, test } from 'vitest';
import { format } from '../../src/format/index.js';
import { analyze, generate, inflect, parse, reorder } from '../../src/index.js';
import { cases, failureOf } from '../support/helpers.js';

const having = (field) => cases('reported').filter((it) => it[field]);

test.each(having('meaning'))('$kind: $text', ({ meaning, text }) => expect(generate(meaning).text).toBe(text));
test.each(having('lemma'))('$kind: $form', ({ lemma, features, form }) =>
  expect(inflect(lemma, features).form).toBe(form),
);
test.each(having('template'))('$kind: $text', ({ template, values, text }) =>
  expect(format(template, values)).toBe(text),
);
test.each(having('sentence'))('$kind: $sentence', ({ sentence, question, order }) => {
  const { orders } = reorder(sentence, { all: true });
  if (question) expect(orders.map((it) => it.question)).toContain(question);
  if (order) expect(orders.map((it) => it.text)).toContain(order);
});

const first = (text) => parse(text).readings[0].meaning;

describe('idioms', () => {
  test.each([
    [{ verb: 'hoşuna git', subject: 'film', object: 'ben' }, 'Film benim hoşuma gitti.'],
    [{ verb: 'farkına var', subject: 'biz', object: 'tehlike' }, 'Biz tehlikenin farkına vardık.'],
    [{ verb: 'elinden geleni yap', subject: 'biz' }, 'Biz elimizden geleni yaptık.'],
    [{ verb: 'kendine gel', subject: 'sen' }, 'Sen kendine geldin.'],
    [{ verb: 'kendine gel', subject: 'ben' }, 'Ben kendime geldim.'],
  ])('%j', (meaning, text) => {
    expect(generate(meaning)).toEqual(expect.not.objectContaining({ warnings: expect.anything() }));
    expect(generate(meaning).text).toBe(text);
    expect(generate(first(text)).text).toBe(text);
  });

  test('one that no table has is not passed off as sure', () =>
    expect(generate({ verb: 'pabucunu parlat', subject: 'ben' }).warnings).toHaveLength(1));
});

test('a phrase whose last word no table has is a compound if it looks like one, with a warning', () => {
  const { text, warnings } = generate({ verb: 'seyret', object: 'gün ağarımı' });
  expect(text).toBe('Gün ağarımını seyretti.');
  expect(warnings).toHaveLength(1);
});

test('the causative of gör is göster', () =>
  expect(generate({ verb: 'gör', voice: ['causative'], object: 'daire', goal: 'biz' }).text).toBe(
    'Daireyi bize gösterdi.',
  ));

test('öğle alone does not say when', () => expect(generate({ verb: 'dön', time: 'öğle' }).warnings).toHaveLength(1));

test.each([
  [{ verb: 'aş', subject: 'ek', object: { amount: 25, unit: 'MB' } }, "Ek 25 MB'ı aştı."],
  [{ verb: 'geç', subject: 'oran', object: { amount: 40, unit: '%' } }, "Oran %40'ı geçti."],
  [{ verb: 'çık', subject: 'tüketim', goal: { amount: 250, unit: 'kWh' } }, "Tüketim 250 kWh'e çıktı."],
  [{ verb: 'sap', voice: ['causative'], object: 'konu' }, 'Konuyu saptırdı.'],
])('%j', (meaning, text) => expect(generate(meaning).text).toBe(text));

describe('names', () => {
  test.each([
    ['Zımbıroğlu', "Zımbıroğlu'na"],
    ['Lale Sokağı', "Lale Sokağı'na"],
    ['Zonguldak Limanı', "Zonguldak Limanı'na"],
    ['Zımbırtı', "Zımbırtı'ya"],
  ])('%s, by rule', (lemma, form) => expect(inflect(lemma, 'PROPN;DAT').form).toBe(form));

  test('a guess at a sound is a warning, until the meaning gives the sound', () => {
    const said = (goal) => generate({ verb: 'yaz', goal });
    expect(said('Wolfe').warnings).toEqual([expect.stringContaining('is a guess')]);
    expect(said({ noun: 'Wolfe', spoken: 'vulf' })).toEqual(
      expect.not.objectContaining({ warnings: expect.anything() }),
    );
    expect(said({ noun: 'Wolfe', spoken: 'vulf' }).text).toBe("Wolfe'a yazdı.");
  });

  test.each(["Elif Wolfe'a yazdı.", "Elif Wolfe'ye yazdı.", "Elif Wolfe'tan korktu."])('%s keeps its suffix', (text) =>
    expect(generate(first(text)).text).toBe(text),
  );

  test.each([
    ["Ali Ayşe Demir'i gördü.", { subject: 'Ali', object: 'Ayşe Demir' }],
    ["Zeynep Mehmet Bey'e sordu.", { subject: 'Zeynep', goal: 'Mehmet Bey' }],
    ["Elif Ziraat Bankası'nda çalışıyor.", { subject: 'Elif', place: 'Ziraat Bankası' }],
    ['Elif Ziraat Bankasında çalışıyor.', { subject: 'Elif', place: { noun: 'Ziraat Bankası', variant: true } }],
  ])('%s', (text, roles) => expect(first(text)).toMatchObject(roles));
});

test('vardı is negated as yoktu', () =>
  expect(generate({ ...first('Evde süt vardı.'), negated: true }).text).toBe('Evde süt yoktu.'));

test.each(['Elif geldi.', 'Geldi Elif.', 'Kitabı okudum.', 'Okudum kitabı.', 'Geldim.'])(
  'the label of %s is an order',
  (text) => {
    const { meaning, order } = parse(text).readings[0];
    const { verb, tense, subject, object } = meaning;
    expect(generate({ verb, tense, subject, object, order }).text).toBe(text);
  },
);

test('analyze honours a circumflex, and ignores the marks around a word', () => {
  const lemmas = (word) => analyze(word).analyses.map((it) => it.lemma);
  expect(lemmas('kârı')).toContain('kâr');
  expect(lemmas('kârı')).not.toContain('karı');
  expect(analyze('("kitabı"),').analyses).toEqual(analyze('kitabı').analyses);
});

test.each([
  { verb: 'gel', subject: { adverb: 'dün' } },
  { verb: 'gör', object: { postposition: 'için', object: 'Ali' } },
  { predicate: { verb: 'gel', converb: 'when' } },
])('the error for %j shows no category', (meaning) =>
  expect(failureOf(() => generate(meaning)).message).not.toMatch(/[\\|@≤]|\b[NS](?:nom|acc|\[)/),
);
