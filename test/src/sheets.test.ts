import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { buildStimuli, readSheet } from '../../src/index.js';
import { cases, failureOf, holds, savedAs } from '../support/helpers.js';
import { cellsOf, columns, filesOf, LAB, sheetOf } from '../support/sheets.js';

test.each(cases('sheets'))('$kind', async ({ sheet, fillers, args = [], rows = [], lists, warns }) => {
  const given = (flag) => args.filter((_, at) => args[at - 1] === flag);
  const assigned = (flag, read) =>
    Object.fromEntries(given(flag).map((it) => [it.split('=')[0], read(it.split('=')[1])]));
  const design = {
    fillers,
    columns: assigned('--column', String),
    factors: assigned('--factor', (it) => it.split(',')),
    orders: given('--orders')[0]?.split(','),
    violations: given('--violations'),
    regions: given('--regions')[0],
  };
  const made = parseCsv((await filesOf(sheet, design, 'csv'))['stimuli.csv'], { bom: true, columns: true });
  expect(made).toEqual(expect.arrayContaining(rows.map((it) => expect.objectContaining(it))));
  if (lists) expect(new Set(made.map((it) => it.Group)).size).toBe(lists);
  if (warns) expect(buildStimuli(sheet, design).warnings.join()).toContain(warns);
});

describe("text is the researcher's", () => {
  test('whatever no factor changes goes out as it came, and its regions add up to it', () => {
    const word = fc.constantFrom(
      'Ali',
      'genç,',
      'hâlâ',
      'kâğıdı',
      'Can’ı',
      '"eve"',
      'geldi',
      'mi',
      '(dün)',
      '—',
      'xq',
      '3,5',
      'OKUDU...',
      '<b>',
    );
    holds(
      fc.property(
        fc.array(word, { minLength: 1, maxLength: 5 }),
        fc.constantFrom('phrases', 'words'),
        (words, regions) => {
          const [trial] = cellsOf(words.join(' '), { regions });
          expect([trial.sentence, trial.regions.map((it) => it.text).join(' ')]).toEqual([
            words.join(' '),
            words.join(' '),
          ]);
        },
      ),
      150,
    );
  });

  test.each([
    ['Genç, doktora çiçek verdi.', { factors: { negated: [true] } }, 'Genç, doktora çiçek vermedi.'],
    ['Müdür hâlâ odada oturuyor...', { factors: { negated: [true] } }, 'Müdür hâlâ odada oturmuyor...'],
    ['Müdür kâğıdı arıyor', { orders: ['OSV'] }, 'Kâğıdı müdür arıyor'],
    ['Ayşe Can’ı aradı!', { factors: { object: ['Ece'] } }, 'Ayşe Ece’yi aradı!'],
    ['ALİ KİTABI OKUDU', { orders: ['OVS'] }, 'KİTABI OKUDU ALİ'],
    ['Dün sabah, balıkçı ağları topladı.', { orders: ['OSV'] }, 'Dün sabah, ağları balıkçı topladı.'],
  ])('%s keeps the rest under %j', (sentence, design, changed) => {
    expect(buildStimuli(sheetOf(sentence), design)).toMatchObject({ trials: [{ sentence: changed }], warnings: [] });
  });

  test('a comma that has no place is named', () => {
    expect(buildStimuli(sheetOf('Ayşe, kitabı okudu.'), { orders: ['OSV'] }).warnings).toEqual([
      expect.stringMatching(/"Ayşe,"/),
    ]);
  });

  test('own regions move with their words', () => {
    const [{ regions }] = cellsOf('Küçük|çocuk|kırmızı topu|attı.', { orders: ['OSV'] });
    expect(regions.map((it) => it.text)).toEqual(['Kırmızı topu', 'küçük', 'çocuk', 'attı.']);
  });

  test('a mistake stays in another order, and what cannot be read stays in every one', () => {
    expect(cellsOf('Komşunun kızı topu attım.', { orders: ['OSV'] })).toMatchObject([
      { sentence: 'Topu komşunun kızı attım.', verdict: 'ungrammatical' },
    ]);
    const { trials, warnings } = buildStimuli(sheetOf('Xq wz geldi.'), { orders: ['OSV'] });
    expect([trials[0], warnings[0]]).toMatchObject([
      { sentence: 'Xq wz geldi.', verdict: null, rules: ['unread'] },
      expect.stringMatching(/cannot read/),
    ]);
  });

  test('LaTeX has the typed sentence too', async () => {
    const { 'stimuli.tex': tex } = await filesOf(sheetOf('Genç, doktora çiçek verdi.', 'Xq wz.'), {}, 'latex');
    expect(tex).toMatch(/Genç, doktora çiçek verdi\.[^]*Xq wz\./);
  });
});

describe('a sheet as a lab keeps it', () => {
  test.each(savedAs(LAB))('with %s', (_, bytes) =>
    expect(buildStimuli(bytes, { columns })).toEqual(buildStimuli(LAB, { columns })),
  );

  test('has a Latin square, its factors, and only its own questions', () => {
    const { trials } = buildStimuli(LAB, { columns });
    expect(new Set(trials.map((it) => `${it.item} ${it.condition}`)).size).toBe(16);
    expect(new Set(trials.flatMap((it) => [`${it.group} ${it.item}`, `${it.group} ${it.condition}`])).size).toBe(32);
    expect(trials.find((it) => it.item === '2' && it.condition === 'pl-bad')).toMatchObject({
      factors: { Attractor: 'pl', Form: 'bad' },
      answer: 'Hayır',
    });
    expect(trials.filter((it) => it.question === '')).toHaveLength(8);
  });

  test('says which columns to give', () => {
    const flags = /--column item=Set --column condition=Attractor\+Form/;
    expect(failureOf(() => buildStimuli(LAB)).message).toMatch(flags);
    expect(buildStimuli(LAB.replace('Text', 'sentence')).warnings[0]).toMatch(flags);
    expect(failureOf(() => buildStimuli(LAB.replace('Text', 'sentence').replace('Set', 'item'))).message).toMatch(
      /--column condition=Attractor\+Form/,
    );
    expect(failureOf(() => buildStimuli(LAB, { columns: { ...columns, item: 'Sett' } })).message).toMatch(
      /no column "Sett"/,
    );
  });

  test('can hold regions, choices, a context of two lines, fillers and practice', () => {
    const { trials } = buildStimuli(
      `item,condition,context,R1,R2,question,option1,option2,answer
1,a,"Kapı çaldı.\nHerkes sustu.",Küçük çocuk,geldi.,Kim geldi?,kedi,çocuk,2
,b,,Küçük kedi,geldi.,Kim geldi?,kedi,çocuk,KEDİ
1,filler,,Hava,güzel.,,,,
1,practice,,Bu,bir deneme.,,,,`,
      { columns: { sentence: 'R1+R2' } },
    );
    expect(
      trials
        .filter((it) => it.group === 2)
        .map((it) => it.item)
        .sort(),
    ).toEqual(['1', 'F1', 'P1']);
    expect(trials[0]).toMatchObject({ type: 'practice', position: 1 });
    expect(trials.filter((it) => it.type === 'target')).toMatchObject([
      {
        context: 'Kapı çaldı.\nHerkes sustu.',
        answer: 'çocuk',
        choices: ['kedi', 'çocuk'],
        regions: [{ text: 'Küçük çocuk' }, {}],
      },
      { answer: 'kedi' },
    ]);
  });

  test('a context of two lines stays one cell, and merged item cells are one item', async () => {
    const sheet = 'item,condition,context,sentence\n7,a,"Bir.\nİki.",Ali geldi.\n,b,,Ali gitti.';
    const text = (await filesOf(sheet, {}, 'csv'))['stimuli.csv'];
    expect(parseCsv(text, { bom: true, columns: true, record_delimiter: ['\r\n', '\n'] })).toMatchObject([
      { item: '7', context: 'Bir.\nİki.' },
      { item: '7', Group: '2' },
    ]);
  });

  test('a column for each condition, or for each region, is seen', () => {
    const wide =
      'Nr,Usual,Odd\n1,Kedi sütü hızla içti.,Kedi taşı hızla içti.\n2,Ali kapıyı yavaşça açtı.,Ali bulutu yavaşça açtı.';
    expect(failureOf(() => buildStimuli(wide)).message).toContain(
      '--column "sentence[Usual]=Usual" --column "sentence[Odd]=Odd"',
    );
    expect(
      buildStimuli(wide, { columns: { 'sentence[a]': 'Usual', 'sentence[b]': 'Odd' } }).manifest.conditions,
    ).toEqual(['a', 'b']);
    expect(failureOf(() => buildStimuli('item,R1,R2\n1,Ali,geldi.')).message).toContain('--column sentence=R1+R2');
  });

  test('a key is found under its usual names, and missed aloud', () => {
    expect(buildStimuli('cümle;soru;DOĞRU YANIT\nAli geldi.;Ali geldi mi?;E').trials[0].answer).toBe('Evet');
    expect(buildStimuli('cümle;soru;x\nAli geldi.;Ali geldi mi?;E').warnings[0]).toContain('--column answer=');
  });

  test('two experiments in one sheet have a square each', () => {
    const rows = [...'12']
      .flatMap((item) => [...'ab'].map((it) => [item, it, 'Ali geldi.']))
      .concat([...'345'].flatMap((item) => [...'xyz'].map((it) => [item, it, 'Can gitti.'])));
    const { trials } = buildStimuli([['item', 'condition', 'sentence'], ...rows]);
    for (const group of [1, 2, 3, 4, 5, 6])
      expect(
        trials
          .filter((it) => it.group === group)
          .map((it) => it.condition)
          .sort()
          .join(''),
      ).toBe('abxyz');
  });

  test('its items can be on a later worksheet, but not on a hidden one', async () => {
    const sheets = {
      Eski: sheetOf('Eski cümle.'),
      Notlar: [['Okuyun']],
      'A & B': sheetOf('Ali geldi.'),
      Son: sheetOf('Can gitti.'),
    };
    const parts = unzipSync(
      await writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer(),
    );
    const book = strFromU8(parts['xl/workbook.xml']).replace('name="Eski"', 'state="hidden" name="Eski"');
    const bytes = zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) });
    expect([await readSheet(bytes), await readSheet(bytes, { sheet: 'son' })]).toEqual([sheets['A & B'], sheets.Son]);
    await expect(readSheet(bytes, { sheet: 'Eski' })).rejects.toThrow(/no visible worksheet "Eski"/);
  });
});

test.each([
  [
    'Yöneticinin aşçısı zıpladı.',
    { factors: { 'subject.possessor.plural': [true] }, violations: ['number'] },
    ['Yöneticilerin aşçısı zıpladı.', '*Yöneticilerin aşçısı zıpladılar.'],
  ],
  [
    "Ali Ayşe'nin kimseyi görmediğini söyledi.",
    { violations: ['polarity'] },
    ["Ali Ayşe'nin kimseyi görmediğini söyledi.", "*Ali Ayşe'nin kimseyi gördüğünü söyledi."],
  ],
  ['Evde kimse yok.', { violations: ['polarity'] }, ['Evde kimse yok.', '*Evde kimse var.']],
  [
    'Dün hırsızı kovalayan polis yoruldu.',
    { factors: { relative: ['object'] } },
    ['Dün hırsızın kovaladığı polis yoruldu.'],
  ],
  [
    'Müdür, öğrencinin aradığı öğretmeni kutladı.',
    { factors: { relative: ['subject'] } },
    ['Müdür, öğrenciyi arayan öğretmeni kutladı.'],
  ],
  ['Terzi gömleği ve pantolonu dikti.', { factors: { suspended: [true] } }, ['Terzi gömlek ve pantolonu dikti.']],
  ['Ali geliyor ve oturuyordu.', { factors: { suspended: [false] } }, ['Ali geliyordu ve oturuyordu.']],
  [
    'Dün Ali kitabı okudu.',
    { orders: ['SXOV', 'SOVX', 'VSO'] },
    ['Ali dün kitabı okudu.', 'Ali kitabı okudu dün.', 'Okudu Ali kitabı dün.'],
  ],
  [
    'Terzi gömleği ve pantolonu dikti.',
    { factors: { 'object.and.1.plural': [true] } },
    ['Terzi gömleği ve pantolonları dikti.'],
  ],
  ['Ali geldi ve Ayşe gitti.', { factors: { 'and.0.negated': [true] } }, ['Ali gelmedi ve Ayşe gitti.']],
  ['O yemek yedi.', { factors: { 'object.reference': ['definite'] } }, ['O yemeği yedi.']],
])('%s under %j', (sentence, design, made) => {
  expect(cellsOf(sentence, design).map((it) => (it.verdict === 'ungrammatical' ? '*' : '') + it.sentence)).toEqual(
    made,
  );
});
