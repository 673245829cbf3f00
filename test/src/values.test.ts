import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate, parse } from '../../src/index.js';
import { failureOf, holds } from '../support/helpers.js';

const VALUES: [object, string][] = [
  [{ verb: 'doğ', time: { date: '1990-01-03' } }, "Elif 3 Ocak 1990'da doğdu."],
  [{ verb: 'doğ', time: { date: '--08-30' } }, "Elif 30 Ağustos'ta doğdu."],
  [{ verb: 'doğ', time: { date: '2004-05' } }, "Elif Mayıs 2004'te doğdu."],
  [{ verb: 'gel', time: { date: '2026-03-05', separator: '.' } }, "Elif 05.03.2026'da geldi."],
  [{ verb: 'gel', time: { date: '2026-12-21', weekday: true } }, 'Elif 21 Aralık 2026 Pazartesi günü geldi.'],
  [{ verb: 'gel', time: { hour: 9, minute: 0, digits: true, separator: ':', padded: true } }, "Elif 09:00'da geldi."],
  [{ verb: 'gel', time: { hour: 17, minute: 45, digits: true, clock: true } }, "Elif saat 17.45'te geldi."],
  [{ verb: 'öde', object: { amount: 12.5, unit: 'TL' } }, 'Elif 12,50 TL ödedi.'],
  [{ verb: 'kazan', object: { amount: 2500000, unit: 'dolar' } }, 'Elif 2.500.000 dolar kazandı.'],
  [{ verb: 'in', goal: { amount: 60, unit: 'kg' } }, "Elif 60 kg'a indi."],
  [{ verb: 'ulaş', object: { amount: 99.9, unit: '%' } }, "Elif %99,9'a ulaştı."],
  [{ verb: 'ara', object: { literal: '+90 212 555 01 40' } }, "Elif +90 212 555 01 40'ı aradı."],
  [{ verb: 'yaz', goal: { literal: 'satis@firma.com.tr' } }, "Elif satis@firma.com.tr'ye yazdı."],
  [{ verb: 'engelle', object: { literal: '@kara_kedi' } }, "Elif @kara_kedi'yi engelledi."],
  [{ verb: 'kaçır', object: { literal: 'TK2410' } }, "Elif TK2410'u kaçırdı."],
  [{ verb: 'de', object: { literal: '“Yarın görüşürüz.”' } }, 'Elif “Yarın görüşürüz.” dedi.'],
];

test.each(VALUES)('%j, in both directions', (fields, text) => {
  const meaning = { subject: 'Elif', ...fields };
  expect(generate(meaning).text).toBe(text);
  expect(parse(text).readings[0].meaning).toMatchObject(meaning);
});

test('any date and any amount is read back as it was given', () => {
  const date = fc.date({ min: new Date('1000-01-01'), max: new Date('2999-12-31'), noInvalidDate: true });
  const unit = fc.constantFrom('TL', 'euro', 'lira', 'USD');
  holds(
    fc.property(date, fc.integer({ min: 1, max: 1e9 }), unit, (day, cents, unit) => {
      const time = { date: day.toISOString().slice(0, 10) };
      const meaning = { verb: 'öde', subject: 'Elif', time, object: { amount: cents / 100, unit } };
      expect(parse(generate(meaning).text).readings[0].meaning).toMatchObject(meaning);
    }),
    100,
  );
});

test('a literal is never changed, even as the first word', () =>
  holds(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }), (literal) => {
      fc.pre(literal === literal.trim() && !/\p{Cc}/u.test(literal));
      expect(generate({ verb: 'sil', object: { literal } }).text.startsWith(literal)).toBe(true);
    }),
  ));

test.each([
  [{ date: '2026-02-30' }, /"2026-02-30" is no date/],
  [{ date: '2026-02', weekday: true }, /"weekday" needs a date with its year and its day/],
  [{ amount: 5, unit: 'TL', digits: '6' }, /"6" are not the amount 5/],
  [{ literal: 'a\nb' }, /line end/],
  [{ literal: 'x', spoken: '???' }, /"spoken"/],
])('%j is refused by name', (object, message) =>
  expect(failureOf(() => generate({ verb: 'gör', object })).message).toMatch(message),
);
