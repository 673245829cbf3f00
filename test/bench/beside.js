// Parsing beside another build of Devrik, such as that of an earlier commit.
import { resolve } from 'node:path';
import { sentencesOf } from '../eval/files.js';
import { shortSentences } from './inputs.js';
import { COMMAND, peakMemory, report, saved, wallTime } from './measure.js';

const SHORT_SENTENCES = 20_000;
const PROSE_SENTENCES = 400;

function compare(name, sentences, other, least) {
  const file = saved('sentences', sentences);
  const [ours, theirs] = [COMMAND, other].map((command) => wallTime([command, 'parse', '--json'], file, 1));
  report(name, ours / sentences.length, 'ms each');
  report(name, theirs / ours, '× as fast', { least });
  report(name, peakMemory(['parse', '--json'], file), 'MB', { most: 250 });
}

export function beside(folder, checkout) {
  const cold = wallTime([COMMAND, 'parse', ...shortSentences(1)], undefined, 15);
  report('parsing one sentence from cold', cold / wallTime(['-e', '0'], undefined, 15), '× node -e 0', { most: 4 });
  if (!checkout) return;
  const other = resolve(checkout, 'dist/bin/devrik.js');
  compare('sentences of three to five words', shortSentences(SHORT_SENTENCES), other, 3);
  const prose = folder ? sentencesOf(folder, /^tr_boun.*\.conllu$/).slice(0, PROSE_SENTENCES) : [];
  if (prose.length > 0) compare('BOUN prose', prose, other, 5);
}
