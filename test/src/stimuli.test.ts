import { readFileSync } from 'node:fs';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { judge } from '../../discourse/index.js';
import { experimentAssets } from '../../server/assets.js';
import { buildStimuli, readSheet } from '../../src/index.js';
import { dealingOf } from '../../src/stimuli/dealing.js';
import { folderFiles } from '../../src/stimuli/formats/files.js';
import { planStudy } from '../../src/stimuli/study.js';
import { failureOf, holds, savedAs } from '../support/helpers.js';

const fixture = (name) => readFileSync(`test/fixtures/cases/stimuli/${name}`);
const DESIGN = { orders: ['SOV', 'OSV'], focus: ['subject', 'object'], seed: 7 };
const ONE = 'subject,object,verb\nElif,kitap,oku\n';
const items = fixture('items.csv').toString();
const sentences = (source, design) => buildStimuli(source, design).trials.map((it) => it.sentence);

describe('sheets as people save them', () => {
  const key = ({ item, order, focus, context, sentence, verdict }) =>
    [item, order, focus, context, sentence, verdict].join('|');
  const expected = parseCsv(fixture('expected.csv'), { columns: true }).map(key).sort();
  test.each([
    ...['items.csv', 'items-sentences.tsv', 'items-turkish-excel.csv'].map((name) => [name, fixture(name)]),
    ...savedAs(items),
    ['capitals', items.toLocaleUpperCase('tr')],
    ['capitals by a tool that does not know İ', items.toUpperCase()],
    ['stray spaces and empty rows', items.replaceAll(',', ' , ').replaceAll('\n', '\n\n')],
  ])('%s', (_, source) => {
    expect(buildStimuli(source, DESIGN).trials.map(key).sort()).toEqual(expected);
  });

  test('xlsx', async () => {
    const bytes = await writeXlsxFile([['Deney'], [], ...parseCsv(items, { cast: true })]).toBuffer();
    expect(
      buildStimuli(await readSheet(bytes), DESIGN)
        .trials.map(key)
        .sort(),
    ).toEqual(expected);
  });

  test('an xlsx that unpacks to something huge is refused, whatever size it states', async () => {
    const bomb = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(60e6) }));
    await expect(readSheet(bomb)).rejects.toMatchObject({ code: 'too-large' });
    bomb.writeUInt32LE(100, 22);
    await expect(readSheet(bomb)).rejects.toMatchObject({ code: 'too-large' });
    const far = zipSync({ 'xl/worksheets/sheet1.xml': strToU8('<row><c r="XFD1048576"><v>1</v></c></row>') });
    await expect(readSheet(far)).rejects.toMatchObject({ code: 'too-large' });
  });

  test('more than 100,000 rows are refused', () => {
    expect(failureOf(() => buildStimuli(`verb\n${'gel\n'.repeat(100_001)}`)).code).toBe('too-large');
  });
});

test('a seed gives the lists that it gave in the first release', () => {
  const { trials } = buildStimuli(items, { ...DESIGN, fillers: 'sentence\nAli geldi.\nCan gitti.\nEce uyudu.' });
  expect(trials.map((it) => it.item).join(' ')).toBe(
    '6 7 F1 2 8 F3 4 5 F2 1 3 5 1 F1 3 7 F3 4 8 F2 6 2 5 7 F1 4 2 F3 6 8 F2 1 3 3 2 F2 6 7 F1 5 1 F3 8 4',
  );
});

test('a cell may hold a phrase, and other columns are carried through', () => {
  const [trial] = buildStimuli('özne;nesne;yüklem;sıklık\nküçük çocuk;annesinin çantası;aramak;3,5').trials;
  expect(trial).toMatchObject({ sentence: 'Küçük çocuk annesinin çantasını aradı.', carried: { sıklık: '3,5' } });
  expect(trial.regions[0]).toEqual({ text: 'Küçük çocuk', role: 'subject', letters: 10, syllables: 4, morphemes: 2 });
});

test('every bad row is reported at once, with its number, column and cause', () => {
  const { message } = failureOf(() =>
    buildStimuli(
      'no,özne,nesne,yüklem,kip\n1,Elif,kitap,oku,dün\n2,Elif,kitap,,\n\n3,Elif,kitap,okuyor,\n4,Elif,,uyu,',
      DESIGN,
    ),
  );
  expect(message.split('\n').slice(1)).toEqual([
    expect.stringMatching(/^row 2, column "kip": .*past/),
    'row 3, column "yüklem": the cell is empty',
    expect.stringMatching(/^row 5, column "yüklem": .*"oku"/),
    ...Array(2).fill(expect.stringMatching(/^row 6, column "nesne": .*overt object/)),
  ]);
});

test('a sentence with two readings that differ in roles gets a warning', () => {
  expect(buildStimuli('sentence\nGenç doktora çiçek verdi.').warnings.join()).toMatch(/row 2: .*two readings/);
});

test('any field can be a factor, and bad cells are made and labelled', () => {
  const { trials, warnings } = buildStimuli(ONE, {
    orders: ['OSV', 'SVO'],
    factors: { 'object.reference': ['specific', 'bare'] },
  });
  expect(trials.map((it) => [it.sentence, it.verdict])).toEqual([
    ['Bir kitabı Elif okudu.', 'felicitous'],
    ['Kitap Elif okudu.', 'ungrammatical'],
    ['Elif okudu bir kitabı.', 'infelicitous'],
    ['Elif okudu kitap.', 'ungrammatical'],
  ]);
  expect(warnings.join()).toMatch(/1 items do not divide among 4/);
  expect(sentences(ONE, { factors: { negated: [false, true] } })).toEqual([
    'Elif kitabı okudu.',
    'Elif kitabı okumadı.',
  ]);
});

test('each verdict is the one that judge gives in that context', () => {
  const { trials } = buildStimuli(items, {
    orders: ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'],
    focus: ['subject', 'object', 'broad'],
  });
  for (const { context, sentence, verdict } of trials)
    expect(judge({ context: [context], sentence }).verdict, `${context} ${sentence}`).toBe(verdict);
});

test('minimal pairs differ in exactly one thing', () => {
  const { pairs, trials } = buildStimuli(ONE, { violations: true });
  expect(trials.map((it) => it.verdict)).toEqual(['felicitous', 'ungrammatical', 'ungrammatical']);
  expect(pairs.map((it) => [it.phenomenon, it.good_sentence, it.bad_sentence])).toEqual([
    [
      'argument_structure',
      'Elif kitabı okudu.',
      expect.stringMatching(/^(Elif kita(ba|ptan|bın)|Elif'i kitabı) okudu\.$/),
    ],
    ['subject_verb_agreement', 'Elif kitabı okudu.', 'Elif kitabı okudum.'],
    ['wh-not-postverbal', 'Elif neyi okudu?', 'Elif okudu neyi?'],
    ['new-not-background', 'Elif bir kitabı okudu.', 'Elif okudu bir kitabı.'],
    ['new-not-topic', 'Elif bir kitabı okudu.', 'Bir kitabı Elif okudu.'],
    ['caseless-object-adjacent', 'Elif kitap okudu.', 'Kitap Elif okudu.'],
    ['focus-preverbal', 'Elif kitabı okudu.', 'Kitabı Elif okudu.'],
  ]);
});

test('the example study has balanced questions, its fillers in every list, and no warning', () => {
  const study = buildStimuli(readFileSync('examples/study/items.csv'), {
    ...DESIGN,
    fillers: readFileSync('examples/study/fillers.csv'),
  });
  const list = study.trials.filter((it) => it.group === 2);
  expect(study.warnings).toEqual([]);
  expect(list.filter((it) => it.type === 'filler' && it.verdict === 'felicitous')).toHaveLength(24);
  expect(
    list
      .filter((it) => it.condition === 'OSV-object')
      .map((it) => it.answer)
      .sort(),
  ).toEqual([...Array(3).fill('Evet'), ...Array(3).fill('Hayır')]);
  expect(list.find((it) => it.item === '2')).toMatchObject({
    question: 'Cerrah hemşireyi uyardı mı?',
    answer: 'Hayır',
  });
});

test('the report has length, repeated lemmas and misleading words', () => {
  const { confounds } = buildStimuli('subject,object,verb\nElif,çocuk,gör\nMurat,araba,gör', {
    orders: ['SOV', 'OSV'],
  });
  expect(confounds.length[0]).toEqual({ condition: 'SOV', letters: 16, syllables: 7.5, morphemes: 5 });
  expect(confounds.repeated).toEqual([{ lemma: 'gör', items: ['1', '2'] }]);
  expect(confounds.ambiguous).toEqual([{ word: 'çocuğu', meant: 'çocuk-ACC', other: 'çocuk-POSS.3SG', items: ['1'] }]);
});

test('an argument after the verb costs an order-reversing step', () => {
  const { trials } = buildStimuli(ONE, { orders: ['SOV', 'OVS'], costs: true });
  expect(trials.map((it) => [it.reversals, it.regions.map(({ open }) => open)])).toEqual([
    [0, [1, 2, 1]],
    [1, [1, 1, 1]],
  ]);
});

test('lists are balanced Latin squares in which nothing runs on', () => {
  const count = (min, max) => fc.integer({ min, max });
  const longestRun = (values) =>
    Math.max(
      ...values.map((it, at) =>
        values
          .slice(at)
          .concat(NaN)
          .findIndex((other) => other !== it),
      ),
    );
  holds(
    fc.property(
      count(2, 8),
      count(1, 6),
      count(0, 40),
      count(1, 3),
      count(1, 3),
      fc.integer(),
      (conditions, each, fillers, maxRun, maxTargets, seed) => {
        const items = conditions * each;
        const some = (length, type) =>
          Array.from({ length }, () => ({ type, versions: new Map([['', { groups: [] }]]) }));
        const dealing = dealingOf(
          some(items, 'target'),
          some(fillers, 'filler'),
          Array(conditions).fill({ version: '' }),
          { seed, maxRun, maxTargets },
        );
        const lists = Array.from({ length: dealing.count }, (_, list) => dealing.slotsOf(list));
        const targets = lists.map((list) => list.filter((it) => it.condition !== undefined));
        expect(new Set(targets.flat().map((it) => `${it.item} ${it.condition}`)).size).toBe(items * conditions);
        lists.forEach((list, at) => {
          expect(list).toHaveLength(items + fillers);
          expect(new Set(targets[at].map((it) => it.item)).size).toBe(items);
          expect(targets[at].filter((it) => it.condition === 0)).toHaveLength(each);
          expect(longestRun(targets[at].map((it) => it.condition))).toBeLessThanOrEqual(maxRun);
          const allowed = Math.max(maxTargets, Math.ceil(items / (fillers + 1)));
          expect(longestRun(list.map((it, index) => (it.condition === undefined ? index : -1)))).toBeLessThanOrEqual(
            allowed,
          );
        });
      },
    ),
  );
});

describe("no cell of a user's becomes a formula, markup or code", () => {
  const hostile = 'item,sentence,Not 1,type\n"</script><b>&_\\x%",Küçük çocuk uyudu.,=1+1,[exit()]\n';
  const filesAs = async (format) => {
    const files = await folderFiles(planStudy(hostile, { focus: ['subject'] }), {
      format,
      task: 'reading',
      assets: experimentAssets,
    });
    return Object.fromEntries(
      files.map(({ name, content }) => [name, Buffer.concat([...content].map((it) => Buffer.from(it)))]),
    );
  };

  test('csv', async () => {
    expect(String((await filesAs('csv'))['stimuli.csv'])).toMatch(
      /^\uFEFFGroup,item,condition,order,focus,context,sentence,verdict,[^]*,'=1\+1,/,
    );
  });

  test('xlsx', async () => {
    const bytes = (await filesAs('xlsx'))['stimuli.xlsx'];
    expect((await readSheet(bytes))[1]).toContain('=1+1');
    expect(Buffer.from(unzipSync(bytes)['xl/worksheets/sheet1.xml']).toString()).not.toContain('<f>');
    expect((await filesAs('xlsx'))['stimuli.xlsx']).toEqual(bytes);
  });

  test('pcibex', async () => {
    const files = await filesAs('pcibex');
    expect(String(files['stimuli.csv'])).toMatch(/^Group,[^]*&lt;b&gt;[^]*,Küçük_çocuk uyudu\.$/);
    expect(() => new Function(String(files['main.js']))).not.toThrow();
    expect(String(files['main.js'])).toContain('hideUnderscores: true');
  });

  test('psychopy', async () => {
    const [headers, row] = parseCsv((await filesAs('psychopy'))['list1.csv'], { bom: true });
    expect(headers.filter((it) => /^[A-Za-z]\w*$/.test(it))).toEqual([...new Set(headers)]);
    expect(row.at(-1)).toBe('(exit())');
  });

  test('jspsych', async () => {
    expect(String((await filesAs('jspsych'))['index.html']).match(/<\/script>/g)).toHaveLength(2);
  });

  test('latex', async () => {
    expect(String((await filesAs('latex'))['stimuli.tex'])).toContain('\\textgreater{}\\&\\_\\textbackslash{}x\\%');
  });

  test('ssml', async () => {
    const ssml = String((await filesAs('ssml'))['stimuli.ssml']);
    expect(XMLValidator.validate(ssml)).toBe(true);
    expect(ssml).toContain('<emphasis level="strong">Küçük çocuk</emphasis>');
  });
});
