// Running text is parsed, its order is forgotten, and each two phrases before a verb have to be put in it again.
import { readFileSync } from 'node:fs';
import { narrate } from '../../dist/discourse/index.js';
import { attempt } from '../../dist/lexicon/text/errors.js';
import { INFORMATION_FIELDS } from '../../dist/src/grammar/shape.js';
import { generate, parse } from '../../dist/src/index.js';
import { pathsOf, textOf } from './files.js';

const SHORTEST_EXCERPT = 20;

const storiesIn = (folder) =>
  pathsOf(folder, /^\d{4}_.*\.md$/).map((path) =>
    readFileSync(path, 'utf8')
      .split('\n')
      .filter((line) => /^[^#*\s]/.test(line))
      .flatMap((line) => line.trim().split(/(?<=[.!?]["”]?)\s+(?=["“]?\p{Lu})/u)),
  );

function excerptsIn(folder) {
  const texts = new Map();
  for (const [, id, text] of textOf(folder, /^tr_imst.*conllu$/).matchAll(
    /^# sent_id = ([^_\n]*).*\n(?:#.*\n)*?# text = (.*)$/gm,
  ))
    texts.set(id, [...(texts.get(id) ?? []), text]);
  return [...texts.values()].filter((it) => it.length >= SHORTEST_EXCERPT);
}

function read(text) {
  const [reading] = attempt(() => parse(text)).readings ?? [];
  const fields = Object.entries(reading?.meaning ?? {}).filter(([field]) => !INFORMATION_FIELDS.includes(field));
  const meaning = Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
  const alone = reading && attempt(() => generate(meaning));
  return alone?.phrases ? { meaning, phrases: reading.phrases, alone } : [];
}

function pairsOf({ meaning, phrases }, told) {
  const placeOf = ({ role }) => told.phrases.findIndex((it) => it.role === role);
  const before = meaning.and
    ? []
    : phrases.slice(
        0,
        Math.max(
          0,
          phrases.findIndex((it) => it.role === 'verb'),
        ),
      );
  const places = before.flatMap((it) => (it.slot === 'outside' || placeOf(it) < 0 ? [] : placeOf(it)));
  return places.flatMap((first, at) => places.slice(at + 1).map((second) => first < second));
}

let texts;

const retold = (tell) => (folder) => {
  texts ??= Object.entries({ stories: storiesIn(folder), excerpts: excerptsIn(folder) }).map(([group, all]) => [
    group,
    all.map((it) => it.flatMap(read)),
  ]);
  const pairsIn = (text) => tell(text).flatMap((told, at) => pairsOf(text[at], told));
  return Object.fromEntries(texts.map(([group, all]) => [group, all.flatMap(pairsIn)]));
};

export const retell = retold((text) => narrate(text.map((it) => it.meaning)).sentences);
export const alone = retold((text) => text.map((it) => it.alone));
