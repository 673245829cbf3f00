// The attributes of one analysis of a word where it stands.
import type { Counted } from '../../lexicon/data/counted.js';
import type { Root, Trait } from '../../lexicon/data/root.js';
import { CASES } from '../../lexicon/data/semantics.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import { governorOf, slotOf, type Kind, type Outline } from '../../lexicon/morphology/outline.js';
import type { Word } from '../../lexicon/morphology/spell.js';
import { counted } from '../../lexicon/roots/counts.js';
import { frameOf } from '../../lexicon/roots/frames.js';
import { isCapitalised, plain } from '../../lexicon/text/letters.js';
import { hashOf } from '../../lexicon/text/number-table.js';
import { OF_WORD, sharedTrace, traceOf, type Trace, type WordAttributes } from './templates.js';

/** A word as it stands in its sentence. */
export interface Written {
  readonly text: string;
  readonly isFirst: boolean;
  /** The sentence is all in one letter case, which then tells nothing. */
  readonly caseless: boolean;
}

/** What an analysis is, with no sentence to go by. */
export interface Sketch extends Word {
  readonly outline: Outline;
  /** Its kind, possessive and case; or the word itself, if it is one of the few of its kind. */
  readonly tag: Trace;
}

const CLOSED: readonly Kind[] = ['postposition', 'conjunction', 'particle'];
const tags = new Map<Kind, Trace[]>();

export function tagOf({ lemma, traits }: Root, { kind, owner, case: kase }: Outline): Trace {
  if (CLOSED.includes(kind) || traits.class === 'article') return sharedTrace(traits.clitic ?? lemma);
  let known = tags.get(kind);
  if (!known) tags.set(kind, (known = []));
  const at = CASES.indexOf(kase) * 3 + (owner === 'none' ? 0 : owner === 'third' ? 1 : 2);
  return (known[at] ??= traceOf([kind, owner !== 'none' && owner, kase !== 'nom' && kase].filter(Boolean).join('.')));
}

const CLASSES: readonly Trait[] = [
  ...([
    'wh',
    'npi',
    'anaphor',
    'quoted',
    'literal',
    'date',
    'existential',
    'degree',
    'title',
    'person',
    'animal',
  ] as const),
  ...(['adverbial', 'time', 'unit', 'measure', 'place', 'manner', 'sentence', 'attributive', 'weak'] as const),
];

function classOf(root: Root): string {
  const { pos, traits, guessed } = root;
  if (pos !== 'verb') return `${pos}.${CLASSES.find((it) => traits[it]) ?? (guessed ? 'unlisted' : 'other')}`;
  const { object, complement, forms, trusted } = frameOf(root);
  if (!trusted) return 'verb.unlisted';
  const takes = traits.intransitive ? 'seldom' : (object[0] ?? 'none');
  return ['verb', takes, complement && 'complement', forms.length > 0 && 'clause'].filter(Boolean).join('.');
}

/** A counted figure in a few steps. */
export const graded = (figure: number | undefined): Trace =>
  sharedTrace(figure === undefined ? 0 : Math.sign(figure) * Math.min(4, Math.ceil(Math.abs(figure) / 0.8)));

interface OfRoot extends Pick<WordAttributes, 'lemma' | 'class' | 'opens' | 'heads' | 'modifies' | 'acts'> {
  /** Of the lemma alone, as the counts know it. */
  readonly key: number;
}

const ofRoots = new WeakMap<Root, OfRoot>();

function ofRoot(root: Root): OfRoot {
  let known = ofRoots.get(root);
  if (known) return known;
  const key = hashOf(root.lemma);
  const rate = (name: Counted): Trace => graded(counted(name, key));
  // No weight is for one name or one number.
  const isOpen = root.pos === 'name' || /\d/.test(root.lemma);
  known = {
    key,
    lemma: traceOf(isOpen ? root.pos : `${root.lemma}/${root.pos}`),
    class: sharedTrace(classOf(root)),
    opens: rate('opens'),
    heads: rate('heads'),
    modifies: rate('modifies'),
    acts: rate('acts'),
  };
  ofRoots.set(root, known);
  return known;
}

const endings: Trace[][] = [];

/** Its last two suffixes that have a sound. */
function endingOf(suffixes: readonly Suffix[]): Trace {
  const sounding = suffixes.filter((it) => it.template !== '' || it.id === 'IMP');
  const [before, last] = [sounding.at(-2), sounding.at(-1)];
  return ((endings[last ? last.index + 1 : 0] ??= [])[before ? before.index + 1 : 0] ??= traceOf(
    sounding
      .slice(-2)
      .map((it) => it.id)
      .join('+') || 'none',
  ));
}

const AGREEING = /^(PL|P?[123](S|P|SG|PL))$/;

const numberOf = ({ root, suffixes }: Word): Trace =>
  sharedTrace(suffixes.findLast((it) => AGREEING.test(it.id))?.id ?? root.traits.agreement ?? 'none');

function shapeOf({ text, isFirst, caseless }: Written): string {
  if (text.includes("'")) return 'apostrophe';
  if (caseless) return 'caseless';
  if (!isCapitalised(text)) return 'lower';
  return isFirst ? 'first' : 'capital';
}

/** What stands around a word, by the likeliest analysis of each other word. */
export interface Neighbourhood extends Pick<WordAttributes, 'before' | 'after' | 'pause' | 'cue'> {
  readonly written: Written;
}

export interface Profile {
  /** The index of its first word, and that of the word after it. */
  readonly start: number;
  readonly end: number;
  readonly attributes: readonly Trace[];
  readonly isVerb: boolean;
  /** The keys by which the counts know it, and know it as a verb. */
  readonly key: number;
  readonly governor: number;
  /** The costs of steps on it that have been worked out. */
  readonly costs: Map<number, number>;
  /** Its place among all of the sentence. */
  readonly index: number;
}

export function profileOf(
  word: Sketch,
  around: Neighbourhood,
  place: Pick<Profile, 'start' | 'end' | 'index'>,
): Profile {
  const { root, suffixes, outline, tag } = word;
  const own = ofRoot(root);
  const slot = sharedTrace(slotOf(word, outline));
  const isVerb = root.pos === 'verb';
  const governor = isVerb ? governorOf(word) : root.lemma;
  const isVoiced = governor !== root.lemma;
  const named: WordAttributes = {
    lemma: own.lemma,
    kind: sharedTrace(outline.kind),
    tag,
    slot,
    class: isVoiced ? sharedTrace(governor.endsWith('PASS') ? 'verb.passive' : 'verb.causative') : own.class,
    ending: endingOf(suffixes),
    number: numberOf(word),
    form: root.pos === 'name' ? own.lemma : traceOf(plain(around.written.text)),
    shape: sharedTrace(shapeOf(around.written)),
    before: around.before,
    after: around.after,
    pause: around.pause,
    cue: around.cue,
    opens: own.opens,
    heads: own.heads,
    modifies: own.modifies,
    acts: own.acts,
    fills: graded(root.pos === 'noun' ? counted('fills', own.key, slot.key) : undefined),
  };
  return {
    start: place.start,
    end: place.end,
    index: place.index,
    attributes: OF_WORD.map((name) => named[name]),
    isVerb,
    key: own.key,
    governor: isVoiced ? hashOf(governor) : own.key,
    costs: new Map(),
  };
}
