// Whatever a user hands us ends in a result or in a DevrikError. FUZZ_TIMES=100 FUZZ_SEED=n makes these runs long.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { createDialogue, judge, narrate } from '../discourse/index.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import {
  analyze,
  buildStimuli,
  createLexicon,
  generate,
  generateAll,
  inflect,
  parse,
  readSheet,
  reorder,
} from '../src/index.js';
import { FIELDS } from '../src/grammar/schema.js';
import { convertTreebank, parseTreebank, readModel, trainParser } from '../src/treebank/index.js';
import { cases, holds } from './support/helpers.js';

const survives = (input, work, runs = 200) =>
  holds(
    fc.property(input, (value) => void expect(attempt(() => work(value))).toBeDefined()),
    runs,
  );

/** The file with some bytes changed, dropped or repeated. */
const damaged = (bytes: Buffer) =>
  fc
    .array(
      fc.tuple(
        fc.nat(bytes.length),
        fc.nat(3),
        fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...'\t\n",;{[0129=-_ ').map(Buffer.from)),
      ),
      { maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce(
        (done, [at, cut, added]) => Buffer.concat([done.subarray(0, at), added, done.subarray(at + cut)]),
        bytes,
      ),
    );

const SENTENCES = [
  ...cases('parse').map((it) => it.text),
  ...cases('dialogue').flatMap((it) => it.turns.map(({ say }) => say)),
  'Peki Ali?',
  'Nerede?',
  'O ne yaptı?',
  'Tamam',
];
const WORDS = [...new Set(SENTENCES.join(' ').split(/[ .?,]+/))].concat(
  ...'ve de mi ki ama bir değil için kendi hem ya ile olan idi 3 , ?'.split(' '),
);
const word = fc.constantFrom(...WORDS);
const edited = fc
  .tuple(fc.constantFrom(...SENTENCES), fc.nat(6), fc.nat(1), word)
  .map(([text, at, cut, added]) => text.split(' ').toSpliced(at, cut, added).join(' '));
const sentence = fc.oneof(
  edited,
  edited,
  fc.constantFrom(...SENTENCES),
  fc.array(word, { maxLength: 6 }).map((it) => it.join(' ')),
  fc.string({ unit: 'grapheme' }),
);

const VALUES = [
  true,
  false,
  3,
  'ben',
  'kim',
  'kendi',
  'o',
  'Ali',
  'ev',
  've',
  'de',
  'bu',
  'çok',
  'için',
  'dün',
  'var',
  'gel',
  'subject',
  'object',
  'verb',
  'object.subject',
  'OSV',
  'future',
  'imperative',
  'past',
  'fact',
  'finite',
  'when',
  'while',
  'bare',
  'dative',
  'perfect',
  ['passive'],
  ['ev', 'Ali'],
  {},
];
const EXAMPLES = cases('generate').map((it) => it.meaning);
const PARTS = EXAMPLES.flatMap((it) => [
  it,
  [it, it],
  ...Object.values(it).filter((value) => typeof value === 'object'),
]);
const change = fc.tuple(
  fc.constantFrom('', '', 'subject', 'object'),
  fc.constantFrom(...FIELDS.clause, ...FIELDS.noun, ...FIELDS.modifier),
  fc.oneof(fc.constantFrom(...VALUES), fc.constantFrom(...VALUES), fc.constantFrom(...PARTS)),
);
const meaning = fc.tuple(fc.constantFrom(...EXAMPLES), fc.array(change, { maxLength: 2 })).map(([start, changes]) =>
  changes.reduce(
    (done, [role, field, value]) =>
      role
        ? {
            ...done,
            [role]: { ...(typeof done[role] === 'string' ? { noun: done[role] } : done[role]), [field]: value },
          }
        : { ...done, [field]: value },
    start,
  ),
);

test('meanings', () => {
  survives(meaning, (it) => generateAll(it, { explain: true, gloss: true }), 4000);
  survives(fc.jsonValue(), generate);
  survives(fc.array(meaning, { maxLength: 3 }), narrate);
  survives(fc.array(meaning, { maxLength: 2 }), (world) => createDialogue({ world }).facts());
});

test('words', () => {
  survives(fc.oneof(word, fc.string({ unit: 'grapheme' })), analyze);
  survives(
    fc.tuple(
      fc.oneof(word, fc.string()),
      fc.subarray(['V', 'N', 'PROPN', 'PRO', 'NUM', '1', 'PL', 'DAT', 'PSS3P', 'IMP', 'PST', 'NEG'], { maxLength: 4 }),
    ),
    ([lemma, tags]) => inflect(lemma, tags.join(';')),
  );
});

test('sentences, and each of their readings generates', () => {
  holds(
    fc.property(sentence, (text) => {
      const parsed = attempt(() => parse(text, { explain: true, conllu: true }));
      for (const reading of parsed instanceof DevrikError ? [] : parsed.readings)
        expect(generate(reading.meaning).phrases.map((it) => it.text)).toEqual(reading.phrases.map((it) => it.text));
    }),
    600,
  );
  survives(sentence, (text) => reorder(text, { all: true }));
  survives(fc.tuple(fc.constantFrom(...SENTENCES), sentence), ([context, text]) =>
    judge({ context: [context], sentence: text }),
  );
});

test('dialogues', () => {
  survives(
    fc.array(sentence, { maxLength: 8, size: 'max' }),
    (turns) => {
      const dialogue = createDialogue();
      for (const text of turns) attempt(() => dialogue.say(text, { explain: true }));
      return [dialogue.facts(), dialogue.calendar()];
    },
    80,
  );
});

test('worlds and lexicons', () => {
  survives(damaged(readFileSync('examples/world.txt')), (world) => createDialogue({ world }));
  survives(damaged(readFileSync('examples/words.tsv')), (bytes) =>
    generate({ verb: 'zumla', object: 'mentor' }, { lexicon: createLexicon(bytes) }),
  );
});

test('sheets', async () => {
  const design = { orders: ['OSV'], focus: ['object'], costs: true };
  survives(damaged(readFileSync('test/fixtures/cases/stimuli/items.csv')), (bytes) => buildStimuli(bytes, design));
  survives(sentence, (text) => buildStimuli([['sentence'], [text]], { violations: true, costs: true }));
  const workbook = await writeXlsxFile([['verb'], ['gel']]).toBuffer();
  const read = (bytes) =>
    readSheet(bytes)
      .then(buildStimuli)
      .catch((error) => error);
  await holds(
    fc.asyncProperty(
      damaged(workbook),
      async (bytes) => void expect((await read(bytes)).name ?? 'DevrikError').toBe('DevrikError'),
    ),
    100,
  );
});

test('treebanks and models', () => {
  const [trees, model] = [readFileSync('examples/trees.conllu'), readFileSync('test/fixtures/model-format-1.json')];
  const parser = readModel(model);
  survives(damaged(trees), (bytes) => [
    ...convertTreebank(bytes, { incremental: true, fine: true }),
    ...parseTreebank(bytes, parser, { trace: true }),
  ]);
  survives(damaged(trees), trainParser, 30);
  survives(damaged(model), (bytes) => [...parseTreebank(trees, readModel(bytes), { trace: true })], 30);
});
