// Which words go together in running text: compounds, modifiers, and a verb's usual arguments. Nothing is parsed: a
// verb's arguments are taken to be the few words before it.
import type { Counted } from '../data/counted.js';
import { governorOf, isVerbForm, outlineOf, slotOf, type Outline } from '../morphology/outline.js';
import type { Word } from '../morphology/spell.js';
import { keysOf } from '../text/lists.js';
import { Tally } from './tally.js';

const WINDOW = 4;
const LEAST_COUNT = 2;
/** Added to what was seen and to what chance would give, so that small counts say little. */
const SMOOTHING = 0.7;

export type Figure = readonly [parts: readonly [Counted, ...string[]], value: number];

interface Tagged extends Outline {
  readonly lemma: string;
  readonly slot: string;
  readonly governor: string;
}

const lift = (seen: number, expected: number): number => Math.log((seen + SMOOTHING) / (expected + SMOOTHING));

/** Counts of pairs, and of each side. */
class Pairs {
  readonly #pairs = new Tally();
  readonly #firsts = new Tally();
  readonly #seconds = new Tally();
  #total = 0;

  add(first: string, second: string): void {
    this.#pairs.add(`${first}\t${second}`);
    this.#firsts.add(first);
    this.#seconds.add(second);
    this.#total += 1;
  }

  #lift(first: string, second: string): number {
    const expected = (this.#firsts.of(first) * this.#seconds.of(second)) / this.#total;
    return lift(this.#pairs.of(`${first}\t${second}`), expected);
  }

  /** Of the pairs that were seen more often than by chance. */
  attracted(...name: [Counted, ...string[]]): Figure[] {
    return [...this.#pairs].flatMap(([pair, count]): Figure[] => {
      const [first = '', second = ''] = pair.split('\t');
      const value = count < LEAST_COUNT ? 0 : this.#lift(first, second);
      return value > 0.3 ? [[[...name, first, second], value]] : [];
    });
  }

  /** Of every common first with each of these, seen or not. */
  all(name: Counted, seconds: readonly string[]): Figure[] {
    return [...this.#firsts]
      .filter(([, count]) => count > LEAST_COUNT)
      .flatMap(([first]) => seconds.map((second): Figure => [[name, first, second], this.#lift(first, second)]))
      .filter(([, value]) => Math.abs(value) > 0.4);
  }

  /** Of every common first with this one second. */
  rates(name: Counted): Figure[] {
    return this.all(name, [name]).map(([[, first = ''], value]) => [[name, first], value]);
  }

  get commonSeconds(): string[] {
    return [...this.#seconds].filter(([, count]) => count > this.#total / 400).map(([second]) => second);
  }
}

const isBare = ({ kind, case: kase }: Tagged): boolean =>
  kase === 'nom' && ['noun', 'name', 'adjective'].includes(kind);

class Company {
  readonly pairs = new Pairs();
  readonly bySlot = new Map<string, Pairs>();
  readonly governs = new Pairs();
  readonly fills = new Pairs();
  readonly rates = { opens: new Pairs(), heads: new Pairs(), modifies: new Pairs(), acts: new Pairs() };

  #note(name: keyof Company['rates'], lemma: string, holds: boolean): void {
    this.rates[name].add(lemma, holds ? name : '');
  }

  neighbours(word: Tagged | undefined, next: Tagged | undefined): void {
    const isNoun = next?.kind === 'noun' || next?.kind === 'name';
    const follows = word !== undefined && isBare(word);
    if (next?.kind === 'noun' && next.owner === 'third') this.#note('heads', next.lemma, follows);
    if (!follows) return;
    if (isNoun) this.pairs.add(word.lemma, next.lemma);
    if (word.owner !== 'none') return;
    this.#note('opens', word.lemma, isNoun && next.owner === 'third');
    this.#note('modifies', word.lemma, isNoun && next.owner === 'none');
    this.#note('acts', word.lemma, !next || next.case !== 'nom' ? next?.owner !== 'third' : next.kind === 'pronoun');
  }

  /** The words before a verb, the nearest first. */
  clause(verb: Tagged, before: readonly Tagged[]): void {
    before.forEach((word, distance) => {
      // Further off, a word without a case is more often a part of the next phrase.
      if (word.case === 'gen' || (word.case === 'nom' && distance > 0 && word.kind !== 'postposition')) return;
      let pairs = this.bySlot.get(word.slot);
      if (!pairs) this.bySlot.set(word.slot, (pairs = new Pairs()));
      pairs.add(word.lemma, verb.governor);
      this.governs.add(verb.governor, word.slot);
      if (word.kind === 'noun') this.fills.add(word.lemma, word.slot);
    });
  }
}

/** Each sentence has nothing in the place of a pause or an unknown word. */
export function countCompany(sentences: Iterable<(Word | undefined)[]>): Figure[] {
  const company = new Company();
  const known = new Map<Word, Tagged>();
  const tagged = (word: Word): Tagged => {
    const outline = outlineOf(word);
    const found = { ...outline, lemma: word.root.lemma, slot: slotOf(word, outline), governor: governorOf(word) };
    known.set(word, found);
    return found;
  };
  for (const sentence of sentences) {
    const words = sentence.map((it) => it && (known.get(it) ?? tagged(it)));
    let before: Tagged[] = [];
    words.forEach((word, index) => {
      company.neighbours(word, words[index + 1]);
      const isVerb = word !== undefined && isVerbForm(word.kind);
      if (isVerb) company.clause(word, before.slice(0, WINDOW));
      // A postposition takes the word before it, and a verb all of them.
      before = !word ? [] : [word, ...(isVerb ? [] : before.slice(word.kind === 'postposition' ? 1 : 0))];
    });
  }
  const { pairs, bySlot, governs, fills, rates } = company;
  return [
    ...pairs.attracted('pair'),
    ...[...bySlot].flatMap(([slot, own]) => own.attracted('argument', slot)),
    ...governs.all('governs', governs.commonSeconds),
    ...fills.all('fills', fills.commonSeconds),
    ...keysOf(rates).flatMap((name) => rates[name].rates(name)),
  ];
}
