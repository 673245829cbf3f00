// First readings against treebanks' own trees. Each group says whether its sentences were in the fit.
import { Gold, isRight, readAnnotation } from '../../dist/fit/gold.js';
import { isHeldOut, readTreebank } from '../../dist/fit/treebanks.js';
import { attempt } from '../../dist/lexicon/text/errors.js';
import { parse } from '../../dist/src/index.js';

const known = new Map();

function compared(folder, treebank) {
  if (known.has(treebank)) return known.get(treebank);
  const found = readTreebank(folder, treebank).map((example) => {
    const gold = new Gold(example);
    const { readings: [first] = [], code } = attempt(() => parse(example.text, { conllu: true }));
    return {
      text: example.text,
      group: `${treebank}, ${treebank === 'tr_imst' || isHeldOut(example.text) ? 'outside' : 'in'} the fit`,
      matches: gold.compare(first ? readAnnotation(first.conllu) : { words: [] }),
      probability: first?.probability ?? 0,
      code,
    };
  });
  return known.set(treebank, found).get(treebank);
}

function grouped(sentences, itemsOf) {
  const groups = {};
  for (const it of sentences) (groups[it.group] ??= []).push(...itemsOf(it));
  return groups;
}

const isOneSentence = ({ text }) => /^([–-]\s*)?\p{Lu}[^.?!…]* [^.?!…]+[.?!]$/u.test(text);
const bookIn = (folder) => compared(folder, 'tr_gb').filter(isOneSentence);
const proseIn = (folder) => ['tr_boun', 'tr_imst'].flatMap((it) => compared(folder, it));

export const readings = (folder) => grouped(bookIn(folder), ({ matches }) => [matches.every(isRight)]);

export const prose = (folder) => grouped(proseIn(folder), ({ matches }) => matches.map(isRight));

export const unaccused = (folder) => grouped(proseIn(folder), ({ code }) => [code !== 'ungrammatical']);

export const confident = (folder) =>
  grouped(
    [...bookIn(folder), ...proseIn(folder)].filter((it) => it.probability > 0.9 && it.group.includes('outside')),
    ({ matches }) => [matches.every((it) => it.hasSubject && it.hasObject)],
  );
