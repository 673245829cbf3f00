// Conversations with their expected answers. In turns.txt, "@ files" starts one, and "turn => expectation" goes on.
// An expectation joins conditions by &: "a|b" is in the answer, "!a" is not. "?" wants Bilmiyorum, and "~" allows it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDialogue } from '../../dist/discourse/index.js';

const folded = (text) => text.toLocaleLowerCase('tr').replaceAll('’', "'");

function holds(expectation, answer) {
  const has = (text) => folded(answer).includes(folded(text.trim()));
  return expectation
    .split(' & ')
    .every((it) => (it.startsWith('!') ? !it.slice(1).split('|').some(has) : it.split('|').some(has)));
}

/** `right`, `false`, or `unsure`: an error, a question back, or Bilmiyorum where the world has the answer. */
function verdictOf(expectation, { status, answer }) {
  const allowsUnknown = /^[?~]/.test(expectation);
  if (status === 'unknown' && allowsUnknown) return 'right';
  if (answer.startsWith('Bilmiyorum')) return 'unsure';
  const isAnswer = status !== undefined && status !== 'clarifying' && status !== 'unknown';
  if (status !== undefined && expectation !== '?' && holds(expectation.replace(/^~ */, ''), answer)) return 'right';
  return isAnswer && status !== 'social' ? 'false' : 'unsure';
}

function tried(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== 'DevrikError') throw error;
    return { answer: error.message };
  }
}

/** `open` makes a dialogue of the files' paths. */
export function runTurns(folder, open) {
  let dialogue;
  return readFileSync(join(folder, 'turns.txt'), 'utf8')
    .split('\n')
    .flatMap((line) => {
      if (line.startsWith('@')) dialogue = tried(() => open(line.split(' ').slice(1)));
      const [text, expectation] = line.split(' => ').map((it) => it.trim());
      if (line.startsWith('#') || expectation === undefined) return [];
      const turn = dialogue.say ? tried(() => dialogue.say(text)) : dialogue;
      return { text, expectation, answer: turn.answer, verdict: verdictOf(expectation, turn) };
    });
}

/** The named files, and the tables that their descriptions name. */
export function filesOf(folder, names) {
  const read = (file) => ({ file, content: readFileSync(join(folder, file), 'utf8') });
  return names
    .map(read)
    .flatMap((it) => [
      it,
      ...(it.file.endsWith('.json') ? (JSON.parse(it.content).tables ?? []).map(({ file }) => read(file)) : []),
    ]);
}

const SETS = 'test/fixtures/dialogues';
let verdicts;

function verdictsBySet() {
  const open = (folder) => (names) => createDialogue({ world: filesOf(folder, names) });
  return (verdicts ??= readdirSync(SETS).map((set) => [set, runTurns(join(SETS, set), open(join(SETS, set)))]));
}

const share = (passes) => () =>
  Object.fromEntries(verdictsBySet().map(([set, turns]) => [set, turns.map((it) => passes(it.verdict))]));

export const answers = share((it) => it === 'right');
export const truthful = share((it) => it !== 'false');
