import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { createDialogue, readWorldFile } from '../../discourse/index.js';
import { converse, worldFiles } from '../support/dialogue.js';
import { devrik, failureOf, holds, savedAs } from '../support/helpers.js';

const table = (file, content, says?) => createDialogue({ world: { file, content, says } });

describe('questions', () => {
  test('a staff list', () => {
    converse(
      worldFiles('calisanlar.csv'),
      "Murat Bey nerede oturuyor? → Murat Kaya'nın şehri Bursa.",
      "E-postası ne? → Murat Kaya'nın e-postası murat@example.com.",
      "Murat Türkiye'de mi yaşıyor? → Bilmiyorum, ama Murat Kaya'nın şehri Bursa.",
      'Murat hangi şehirde doğdu? → Bilmiyorum.',
      "Ankara'da kaç kişi yaşıyor? → Ankara'da iki kişi yaşıyor.",
      "Kimler? → Ankara'da Ayşe Demir ve Can Yıldız yaşıyor.",
      'Ayşe evli mi? → Bilmiyorum.',
      'Ali kaç yaşında? → Bilmiyorum.',
      'Kimler 30 yaşından büyük? → Ayşe Demir ve Murat Kaya 30 yaşından büyük.',
      'Muhasebede çalışan en yaşlı kişi kim? → Muhasebede çalışan en yaşlı kişi Ayşe Demir.',
      "Kimler Türkiye'de yaşamıyor? → Bilmiyorum.",
      "Murat artık destekte çalışıyor. → Tamam, Murat Kaya'nın bölümü önceden satıştı.",
      'Satışta kim çalışıyor? → Satışta kimse çalışmıyor.',
      'Destekte kaç kişi var? → Destekte iki kişi var.',
    );
  });

  test('titles, authors and a column of yes and no', () => {
    converse(
      worldFiles('kitaplar.csv'),
      "kurk mantolu madonna kac sayfa → Kürk Mantolu Madonna'nın sayfa sayısı 160.",
      "Kar'ı Yaşar Kemal mi yazdı? → Hayır, Kar'ın yazarı Orhan Pamuk.",
      "Pamuk'un kaç kitabı var? → Orhan Pamuk'un iki kitabı var.",
      'En eski kitap hangisi? → En eski kitap Suç ve Ceza.',
      'İnce Memed stokta mı? → Hayır, İnce Memed stokta değil.',
      'İnce Memed artık stokta. → Tamam, İnce Memed önceden stokta değildi.',
      'Kaç kitap stokta? → Dört kitap stokta.',
    );
  });

  test('part of a name, and stock', () => {
    converse(
      worldFiles('stok.csv'),
      'Peynir kaç lira? → Beyaz peynir mi, kaşar peyniri mi?',
      'Kaşar → Kaşar peynirinin fiyatı 320 TL.',
      'Kaç tane var? → Kaşar peynirinin stoku 0.',
      'Kaşar peyniri var mı? → Hayır, kaşar peynirinin stoku 0.',
      'usb kablo ne kadar → USB kablonun fiyatı 89,90 TL.',
      'Fiyatı 50 ile 300 lira arasında olan ürünler hangileri? → Fiyatı 50 ile 300 lira arasında olan ürünler beyaz peynir ve USB kablo.',
      'En pahalısı hangisi? → En pahalısı beyaz peynir.',
    );
  });

  test('rows that have numbers, and a timetable', () => {
    converse(
      worldFiles('siparisler.csv', 'dersler.csv'),
      '1042 numaralı siparişin durumu ne? → 1042 numaralı siparişin durumu kargoda.',
      'Kaç sipariş teslim edildi? → Bir sipariş teslim edildi.',
      'Salı ilk ders hangisi? → Salı ilk ders fizik.',
      'Çarşamba ders var mı? → Hayır, çarşamba ders yok.',
    );
  });

  test('rows that lack the value are told of', () => {
    const turn = table('ürünler.csv', 'ad,fiyat\nekmek,10\nsüt,\nçay,5').say('En ucuz ürün hangisi?');
    expect(turn).toMatchObject({
      answer: 'En ucuz ürün çay.',
      warnings: ['1 of 3 rows have no "fiyat", and are left out'],
    });
  });

  test('a number without a unit is in that of the question', () => {
    expect(table('kişiler.csv', 'ad,boy\nAli,182\nEce,165').say("Kimin boyu 170 cm'den uzun?").because).toEqual([
      "Ali'nin boyu 182.",
    ]);
  });

  test('counts, extremes and comparisons are those of the cells', () => {
    const prices = fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 1, maxLength: 12 });
    holds(
      fc.property(prices, fc.integer({ min: 1, max: 999 }), (cents, bound) => {
        const dialogue = table(
          'ürünler.json',
          cents.map((it, index) => ({ ad: `K${index}`, 'fiyat (TL)': it / 10 })),
        );
        const cheapest = cents.flatMap((it, index) => (it === Math.min(...cents) ? `K${index}` : []));
        expect(dialogue.say('En ucuz ürün hangisi?').answer.match(/K\d+/g)).toEqual(cheapest.slice(0, 8));
        const { meaning } = dialogue.say(`Kaç ürün ${bound} liradan ucuz?`);
        expect(meaning.negated ? 0 : meaning.subject.count).toBe(cents.filter((it) => it / 10 < bound).length);
      }),
      40,
    );
  });
});

describe('cells', () => {
  test.each([
    ['fiyat (TL)', '1.250,5', 'fiyatı 1.250,50 TL'],
    ['fiyat (TL)', '1,250.50', 'fiyatı 1.250,50 TL'],
    ['Fiyatı', '₺12', 'fiyatı 12 ₺'],
    ['fiyat', '14.30', 'fiyatı 14,30'],
    ['KALKIS', '14.30', "kalkışı 14.30'da"],
    ['dogum_tarihi', '03.04.1990', 'doğum tarihi 3 Nisan 1990'],
    ['tarih', '2019/03/15', 'tarihi 15 Mart 2019'],
    ['KDV oranı', '%18', 'KDV oranı %18'],
    ['posta kodu', '06100', 'posta kodu 06100'],
    ['balkon', 'yok', 'balkonu yok'],
    ['not', '=1+1 <b>{ad}</b>', 'notu =1+1 <b>{ad}</b>'],
    ['not', 'ben', 'notu ben'],
  ])('%s: %s', (header, cell, said) => {
    expect(table('kişiler.tsv', `ad\t${header}\nEce\t${cell}`).facts()).toEqual([`Ece'nin ${said}.`]);
  });

  test('a text of any length is said whole', () => {
    const text = 'Çok uzun bir açıklama, yine uzun. '.repeat(30).trim();
    expect(table('kişiler.json', [{ ad: 'Ece', not: text }]).say("Ece'nin notu ne?").answer).toBe(
      `Ece'nin notu ${text}`,
    );
  });
});

describe('files', () => {
  const text = readFileSync('examples/ürünler.csv', 'utf8');
  const facts = table('ürünler.csv', text).facts();
  const rows = text
    .trim()
    .split('\n')
    .map((line) => line.split(';'));

  test.each([
    ...savedAs(text),
    ['tabs', text.replaceAll(';', '\t')],
    ['commas and quotes', rows.map((row) => row.map((it) => `"${it}"`).join()).join('\n')],
    ['a title and empty rows', `sep=;\nFiyat listesi;;;\n;;;\n${text};;;\n`],
    ['a column of row numbers', rows.map((row, index) => [index || '', ...row].join(';')).join('\n')],
    ['lists', rows],
  ])('a table with %s', (_, content) => {
    expect(table('ürünler.csv', content).facts()).toEqual(facts);
  });

  test('an xlsx file keeps its numbers, dates and times', async () => {
    const at = (value, format) => ({ value: new Date(value), format });
    const bytes = await writeXlsxFile([
      ['ad', 'ağırlık (kg)', 'tarih', 'saat'],
      ['Ece', 1.125, at('2026-03-15', 'dd.mm.yyyy'), { value: 0.6041666667, type: Number, format: 'hh:mm' }],
    ]).toBuffer();
    expect(createDialogue({ world: await readWorldFile('kişiler.xlsx', bytes) }).facts()).toEqual([
      "Ece'nin ağırlığı 1,125 kg.",
      "Ece'nin tarihi 15 Mart 2026.",
      "Ece'nin saati 14:30'da.",
    ]);
    expect(failureOf(() => table('kişiler.xlsx', bytes)).message).toContain('readWorldFile');
  });

  test.each([
    ['id,cümle\n1,Elif geldi.\n2,"Murat, Selin\'i aradı."'],
    ["1;Elif geldi.\n2;Murat, Selin'i aradı."],
    ["1. Elif geldi.\n2. Murat, Selin'i aradı."],
    ["Elif geldi.\nMurat, Selin'i aradı."],
  ])('%j holds sentences', (content) => {
    expect(table('a.csv', content).facts()).toEqual(['Elif geldi.', "Murat Selin'i aradı."]);
  });

  test.each([
    ['ad,fiyat\nekmek,12,50', 'row 2 has more cells than the header'],
    ['ad;fiyat;Fiyat\nekmek;1;2', 'two columns for "Fiyat"'],
    ['ekmek;12\nsüt;38', 'the first row must be a header'],
  ])('%j is refused', (content, message) => {
    expect(failureOf(() => table('ürünler.csv', content)).message).toContain(message);
  });

  test('each guess is told with its place', () => {
    const { warnings } = createDialogue({
      world: [
        { file: 'x.csv', content: 'ad;fiyat\nekmek;10\nsüt;sorunuz\nçay;5\nToplam;15' },
        { file: 'a.txt', content: 'Kitapı Elif okudu.\nSonra uyudu.\nSimit 5 lira.\nSimit 7 lira.' },
      ],
    });
    expect(warnings).toEqual([
      'x.csv, row 5: it is a total, so it is left out',
      'x.csv, column "fiyat": "sorunuz" is no number as the other cells are, so it is kept as text',
      expect.stringContaining('x.csv: its name does not say what the rows are'),
      expect.stringMatching(/^a.txt, line 1: "Kitapı.* is taken for a name; or did you mean .*"kitabı"/),
      expect.stringMatching(/^a.txt, line 2: taken as /),
      'a.txt, line 4: it replaces "Simit 5 lira."',
    ]);
  });
});

describe('descriptions', () => {
  test('a template gives each row its own suffixes, and an empty cell says nothing', () => {
    const content = 'ad,şehir,adet\nEce,Kocaeli,3\nUmut,Tokat,12\nCan,,1\nSelin Kaya,Muş,1250';
    expect(table('kişiler.csv', content, ['{ad} {şehir:abl} {adet} kitap aldı.']).facts()).toEqual([
      "Ece Kocaeli'nden 3 kitap aldı.",
      "Umut Tokat'tan 12 kitap aldı.",
      "Selin Kaya Muş'tan 1250 kitap aldı.",
    ]);
  });

  test("a user's own scales and paraphrases", () => {
    const content = JSON.stringify({
      tables: [
        {
          file: 'biberler.csv',
          rows: [
            ['ad', 'acılık'],
            ['Cin', 900],
            ['Çarliston', 10],
          ],
        },
      ],
      facts: ['Elif takımı çalıştırıyor.'],
      scales: [{ nouns: ['acılık'], high: ['acı'] }],
      paraphrases: [['çalıştırmak', 'eğitmek']],
    });
    converse(
      { file: 'a.json', content },
      'En acı biber hangisi? → En acı biber Cin.',
      'Takımı kim eğitiyor? → Takımı Elif çalıştırıyor.',
    );
  });

  test.each([
    [{ format: 2 }, 'newer format'],
    [{ tables: [{ file: 'yok.csv' }] }, '"yok.csv", which is not among the files'],
    [{ tables: [{ file: 'a.csv', rows: [{ ad: 'Ece' }], says: '{isim} geldi.' }] }, '"isim", which is no column'],
    [{ facts: [], table: [] }, 'Unrecognized key: "table"'],
  ])('%j is refused', (description, message) => {
    expect(failureOf(() => table('a.json', JSON.stringify(description))).message).toContain(message);
  });

  test('the command finds the tables beside a description, joins worlds, and checks them', () => {
    const worlds = ['--world', 'examples/iskele.json', '--world', 'examples/ürünler.csv'];
    expect(devrik(['chat', ...worlds, 'En ucuz bilet hangisi?', 'Çay kaç lira?']).stdout).toBe(
      'En ucuz bilet Kınalıada bileti.\nÇayın fiyatı 20 TL.\n',
    );
    expect(devrik(['chat', ...worlds, '--check']).stdout).toContain(
      '[Bekleme salonu]subject [yedide]time [açılıyor]verb',
    );
  });
});

test.each([
  ['Hangi oteller en az 1.850 lira?', 'Deniz Palas ve Kaya Konak en az 1.850 lira.'],
  ['Hangi oteller en fazla 1.850 lira?', 'Kaya Konak ve Yeşil Vadi en fazla 1.850 lira.'],
  ["Kaya Konak'ın en az 10 odası var mı?", "Evet, Kaya Konak'ın en az 10 odası var."],
  ["Kaya Konak'ın en az 20 odası var mı?", "Hayır, Kaya Konak'ın en az 20 odası yok."],
  ["Kaya Konak'ta 100 oda var mı?", "Hayır, Kaya Konak'ın oda sayısı 18."],
  ["Deniz Palas'ın havuzu büyük mü?", "Bilmiyorum, ama Deniz Palas'ın havuzu var."],
  ["Sadece Deniz Palas'ın mı havuzu var?", "Hayır, Deniz Palas'ın ve Yeşil Vadi'nin havuzu var."],
  ['Toplam kaç oda var?', 'Bilmiyorum.'],
  ['Yeşil Vadi yaklaşık 1.000 lira mı?', "Bilmiyorum, ama Yeşil Vadi'nin fiyatı 950 TL."],
  ["Sadece Deniz Palas'ta mı havuz var?", "Hayır, havuz Deniz Palas'ta ve Yeşil Vadi'de var."],
])('no word of the question is passed over: %s', (question, answer) => {
  const rows = ['Deniz Palas,2400,120,var', 'Kaya Konak,1850,18,yok', 'Yeşil Vadi,950,32,var'];
  const hotels = table('oteller.csv', ['Otel,Fiyat (TL),Oda sayısı,Havuz', ...rows].join('\n'));
  expect(hotels.say(question).answer).toBe(answer);
});
