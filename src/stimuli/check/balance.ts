// What participants could learn from the study itself: which answer is likelier, and which trials are the targets.
import type { Comprehension } from '../comprehension.js';
import { NO, YES } from '../sheet/answers.js';
import { wordsIn } from '../text/typed.js';
import type { Stimulus } from '../trial.js';
import type { Problems } from './problems.js';

type Shown = Stimulus & Comprehension;

const CUES: Record<string, (trial: Shown) => boolean> = {
  'have a context': (it) => it.context !== '',
  'have a question': (it) => it.question !== '',
  'are ungrammatical': (it) => it.verdict === 'ungrammatical',
  'have a phrase after the verb': (it) => /V./.test(it.order),
  'have a comma': (it) => it.sentence.includes(','),
};

const newCounts = (): { all: number; words: number; cues: number[] } => ({ all: 0, words: 0, cues: [] });

/** With fewer, a share says little. */
const [LEAST_QUESTIONS, LEAST_TRIALS] = [6, 4];
const MOST_ALIKE = 2 / 3;
const MOST_LONGER = 1.6;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export class BalanceCheck {
  readonly #counts = { target: newCounts(), filler: newCounts() };
  /** How often each answer is the right one, by condition. */
  readonly #answers = new Map<string, Map<string, number>>();

  add(type: 'target' | 'filler', condition: string, trial: Shown): void {
    const counts = this.#counts[type];
    counts.all += 1;
    counts.words += wordsIn(trial.sentence).length;
    Object.values(CUES).forEach((has, at) => (counts.cues[at] = (counts.cues[at] ?? 0) + Number(has(trial))));
    const place = (trial.choices ?? [YES, NO]).indexOf(trial.answer);
    if (place < 0) return;
    const [answer, answers] = [
      trial.choices ? `choice ${place + 1}` : trial.answer,
      this.#answers.get(condition) ?? new Map<string, number>(),
    ];
    this.#answers.set(condition, answers.set(answer, (answers.get(answer) ?? 0) + 1));
  }

  #reportAnswers(problems: Problems): void {
    const skewed = new Map<string, string[]>();
    for (const [condition, answers] of this.#answers) {
      const total = [...answers.values()].reduce((sum, it) => sum + it, 0);
      const [answer, count] = [...answers].find(([, it]) => total >= LEAST_QUESTIONS && it / total > MOST_ALIKE) ?? [];
      if (answer) skewed.set(answer, [...(skewed.get(answer) ?? []), `${count} of ${total} in ${condition}`]);
    }
    for (const [answer, where] of skewed)
      problems.add('answer-balance', `the answer is mostly ${answer}: ${where.join(', ')}`);
  }

  report(problems: Problems): void {
    this.#reportAnswers(problems);
    const { target, filler } = this.#counts;
    if (Math.min(target.all, filler.all) < LEAST_TRIALS) return;
    Object.keys(CUES).forEach((cue, at) => {
      const [some = 0, others = 0] = [target, filler].map(({ cues, all }) => (cues[at] ?? 0) / all);
      if (Math.abs(some - others) > MOST_ALIKE || (some > 1 / 3 && others === 0))
        problems.add(
          'cue',
          `${percent(some)} of the targets and ${percent(others)} of the fillers ${cue}, which gives the targets away`,
        );
    });
    const [long = 0, other = 0] = [target, filler].map(({ words, all }) => words / all);
    if (Math.max(long / other, other / long) > MOST_LONGER)
      problems.add(
        'cue',
        `a target has ${long.toFixed(1)} words and a filler ${other.toFixed(1)}, which gives the targets away`,
      );
  }
}
