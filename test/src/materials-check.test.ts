import { describe, expect, test } from 'vitest';
import { buildStimuli } from '../../src/index.js';
import { cellsOf, columns, LAB, sheetOf } from '../support/sheets.js';

describe('the check', () => {
  const problemsOf = (source, design) =>
    buildStimuli(source, design).confounds.problems.map((it) => `${it.kind} ${it.items}`.trim());

  test('finds each fault of the example, and nothing once they are mended', () => {
    expect(problemsOf(LAB, { columns })).toEqual([
      'answer-key 2',
      'extra-difference 2',
      'good-reading 3',
      'same-sentence 3',
      'typo 2',
      'unread 2',
    ]);
    const mended = LAB.replace('bağırmadı', 'bağırdı')
      .replace('sokkta', 'sokakta')
      .replace('bad;Müdürün şoförü garajda uyudu', '$&lar');
    expect(problemsOf(mended, { columns })).toEqual([]);
  });

  test('a key for each level answers its warning', () => {
    const sheet = 'sentence,question,answer[false],answer[true]\nAli geldi.,Ali geldi mi?,Y,N';
    const design = { factors: { negated: [false, true] } };
    expect([buildStimuli(sheet, design).trials.map((it) => it.answer), problemsOf(sheet, design)]).toEqual([
      ['Evet', 'Hayır'],
      [],
    ]);
  });

  test('sees a cue, and answers that are all the same', () => {
    const rows = ['Ali', 'Can', 'Ece', 'Elif', 'Mert', 'Ayşe'].map((it) => [`${it} geldi.`, 'Biri geldi mi?', 'Y']);
    const sheet = [['sentence', 'question', 'answer'], ...rows];
    expect(
      problemsOf(sheet, {
        focus: ['subject'],
        fillers: sheet.slice(0, 5).map(([it]) => [it.replace('geldi', 'gitti')]),
      }),
    ).toEqual(['answer-balance', 'cue']);
  });

  test('sees a repeated item, and two keys for one truth', () => {
    const sheet =
      'item,condition,sentence,question,answer\n1,a,Ali dün geldi.,Ali geldi mi?,Y\n1,b,Dün Ali geldi.,Ali geldi mi?,N\n2,a,Ali dün geldi.,,\n2,b,Can geldi.,,';
    expect(problemsOf(sheet)).toEqual(['answer-key 1', 'same-sentence 2']);
  });

  test.each([
    ['Ali asla sigara içmez.', {}, ['Ali sigara içer mi?']],
    ['Genç, doktoru bekledi.', {}, ['Genç, doktoru bekledi mi?']],
    ['Kimse gelmedi.', { violations: ['polarity'] }, ['', '']],
  ])('the question on %s', (sentence, design, questions) =>
    expect(cellsOf(sentence, design).map((it) => it.question)).toEqual(questions),
  );

  test('a rare word has a lower frequency than a common one', () => {
    const [common, rare] = buildStimuli(sheetOf('Başkan fayton aldı.')).confounds.frequency;
    expect(common.lemma - rare.lemma).toBeGreaterThan(2);
  });

  test('no question makes snow bark, or swaps the two that resemble each other', () => {
    const sentences = ['Elif geldi.', 'Köpek havladı.', "Ali Ayşe'ye benziyor.", 'Kar yağdı.'];
    const questions = buildStimuli(sheetOf(...sentences)).trials.map((it) => it.question);
    expect(questions.sort()).toEqual([
      "Elif Ayşe'ye benziyor mu?",
      'Elif geldi mi?',
      'Kar yağdı mı?',
      'Köpek havladı mı?',
    ]);
  });
});
