import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { format, i18nextPlugin } from '../../src/format/index.js';
import { PARTS } from '../../src/format/parts.js';
import { createLexicon, inflect } from '../../src/index.js';
import { failureOf, holds } from '../support/helpers.js';

const filled = (parts, x, options?) => format(`{x:${parts}}`, { x }, options);

test.each([
  ['dat', 'burun', 'burna'],
  ['acc', 'Tokat', "Tokat'ı"],
  ['abl', 'Hüseyin Çakıroğlu', "Hüseyin Çakıroğlu'ndan"],
  ['dat', 'THY', "THY'ye"],
  ['loc', 'Facebook', "Facebook'ta"],
  ['dat', 'iPhone 15', "iPhone 15'e"],
  ['dat', 'Ece 🙂', "Ece 🙂'ye"],
  ['pl+poss2p+abl', 'kredi kartı', 'kredi kartlarınızdan'],
  ['pl+acc', 'kargo seçenekleri', 'kargo seçeneklerini'],
  ['loc+ki+abl', 'İzmir', "İzmir'dekinden"],
  ['ki', 'dün', 'dünkü'],
  ['mi+past', 'Umut', 'Umut muydu'],
  ['acc+de', 'Can', "Can'ı da"],
  ['dir', 3, "3'tür"],
  ['ins', 'ben', 'benimle'],
  ['ord', 3, '3.'],
  ['ord+loc', 40, "40.'da"],
  ['ord', 'dört', 'dördüncü'],
  ['dat', 2_000_000, "2.000.000'a"],
  ['dat', -1250.75, "-1.250,75'e"],
  ['dat', 0.1 + 0.2, "0,3'e"],
  ['dat', 10n ** 12n, "1.000.000.000.000'a"],
  ['loc', '09.00', "09.00'da"],
  ['abl', '5 kg', "5 kg'dan"],
  ['loc', new Date(2026, 0, 5), "5 Ocak 2026'da"],
  ['loc', '2026-03-15T12:00:00', "15 Mart 2026'da"],
  ['dat', ['Ali', 'Can', 'Ece'], "Ali, Can ve Ece'ye"],
  ['dat', { amount: 5.5, unit: 'TL' }, "5,50 TL'ye"],
  ['dat', { literal: 'kitap' }, "kitap'a"],
  ['dat', '', ''],
])('%s of %o is %s', (parts, value, text) => expect(filled(parts, value)).toBe(text));

test('braces are written twice, and a value is no template', () =>
  expect(format('{{{a}}} {b}', { a: '{b}', b: '$&' })).toBe('{{b}} $&'));

test.each([
  ['{x:datt}', /"datt" is no part/],
  ['{x:dat+pl}', /"pl" cannot follow "dat"/],
  ['{x:pl:dat}', /join its parts with \+/],
  ['{:dat}', /needs the name of a value/],
  ['a {x', /lone \{ at "\{x"/],
  ['{y}', /needs a value for "y"/],
  ['{constructor}', /needs a value for "constructor"/],
])('%s is an error', (template, message) =>
  expect(failureOf(() => format(template, { x: 1 })).message).toMatch(message),
);

test('a name is found however its letters are encoded', () =>
  expect(format('{şey:acc}'.normalize('NFD'), { şey: 'ağaç'.normalize('NFD') })).toBe('ağacı'));

test('no value makes it throw', () => {
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.anything({ withBigInt: true, withDate: true, withMap: true }),
  );
  holds(
    fc.property(fc.constantFrom(...PARTS), value, (part, x) => {
      fc.pre(x !== undefined && x !== null);
      expect(filled(part, x)).toBeTypeOf('string');
    }),
    2000,
  );
});

test('a name stays as it was given', () =>
  holds(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const name = `${text} X`.normalize('NFD');
      expect(filled('dat', name).slice(0, name.length)).toBe(name);
    }),
  ));

test("it takes a user's words, and warns of a guess", () => {
  const warnings = [];
  const lexicon = createLexicon([{ lemma: 'Wolfe', pos: 'name', traits: 'spoken=vulf' }]);
  const onWarning = (message) => warnings.push(message);
  expect([filled('dat', 'Wolfe', { lexicon, onWarning }), warnings]).toEqual(["Wolfe'a", []]);
  filled('dat', 'Wolfe', { onWarning });
  expect(warnings).toEqual([expect.stringContaining('"Wolfe"')]);
});

test.each([
  ['nouns', 'noun', 'N'],
  ['loanwords', 'noun', 'N'],
  ['names', 'name', 'PROPN'],
  ['foreign-names', 'name', 'PROPN'],
])('it agrees with the whole lexicon on the table of %s', (table, pos, tag) => {
  const lemmas = readFileSync(`lexicon/data/${table}.tsv`, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([, own, traits = '']) => own === pos && !/remove|homonym/.test(traits))
    .map(([lemma]) => lemma);
  expect(lemmas.length).toBeGreaterThan(100);
  const pairs = lemmas.map((lemma) => [filled('dat', lemma), inflect(lemma, `${tag};DAT`).form]);
  expect(pairs.filter(([ours, whole]) => ours !== whole)).toEqual([]);
});

describe('in i18next', () => {
  async function translated(text, values, escapeValue = false) {
    const i18next = createInstance().use(i18nextPlugin);
    await i18next.init({ lng: 'tr', interpolation: { escapeValue }, resources: { tr: { translation: { text } } } });
    return i18next.t('text', values);
  }

  test('the parts are formats', async () =>
    expect(
      await translated('{{ad, gen}} {{şey, pl+poss3s+acc}} {{n, ord}} {{gün, loc}}', {
        ad: 'Ece',
        şey: 'taslak',
        n: 2,
        gün: new Date(2026, 4, 19),
      }),
    ).toBe("Ece'nin taslaklarını 2. 19 Mayıs 2026'da"));

  test('they follow its own formats', async () =>
    expect(await translated('{{n, number, dat}}', { n: 1000 })).toBe("1.000'e"));

  test('its escaping still guards a page', async () =>
    expect(await translated('{{ad, dat}}', { ad: '<i>Ali' }, true)).toBe('&lt;i&gt;Ali&#39;ye'));
});

test('a clipped word is said whole, and one that no table has is warned of', () => {
  const warnings = [];
  const values = ['Moda Mah.', 'Atatürk Cd.', 'Gül Sok.', 'Ege Ltd. Şti.', 'Ege Tic.'];
  const texts = values.map((it) => filled('dat', it, { onWarning: (message) => warnings.push(message) }));
  expect(texts.slice(0, 4)).toEqual(["Moda Mah.'ne", "Atatürk Cd.'ne", "Gül Sok.'a", "Ege Ltd. Şti.'ne"]);
  expect(warnings).toEqual([expect.stringContaining('Ege Tic.')]);
});
