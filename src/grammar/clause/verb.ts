// The verb and its voices. Its category comes from its frame.
import type { Root } from '../../../lexicon/data/root.js';
import { PERSONS, VOICES, type Case, type Person, type Voice } from '../../../lexicon/data/semantics.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { suffix } from '../../../lexicon/morphology/inventory.js';
import type { Morph } from '../../../lexicon/morphology/morphs.js';
import type { Word } from '../../../lexicon/morphology/spell.js';
import {
  categoryOf,
  frameOf,
  VOICE_SUFFIXES,
  voiceOf,
  withVoice,
  type Frame,
  type ObjectKind,
} from '../../../lexicon/roots/frames.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { lookUpVerb } from '../../../lexicon/roots/lookup.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { readCategory } from '../../ccg/notation.js';
import { shownPerson } from '../agreement.js';
import type { Builder } from '../builder.js';
import { categoryOfEntry } from '../combine.js';
import { wordSign, type Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import { headOf } from '../noun/head.js';
import { noted, type Scope } from '../scope.js';
import { asNounPhrase } from '../shape.js';
import { rootSign, type Sign } from '../sign.js';
import { caseOf, isPronominal, type Event, type Term } from '../terms.js';
import { agreeingIdiom } from './idiom.js';

function verbSign({ lemma }: Root, frame: Frame, kind: ObjectKind): Entry {
  const features: Feature[] = kind === 'finite' ? ['verb.finite-object'] : [];
  return { ...wordSign(categoryOf(frame, kind), { verb: lemma }, ...features), predicate: true };
}

/** An instrumental or a locative can stand with any verb, and so is never sure to be a wrong object. */
const ANY_CASE: Case[] = ['acc', 'dat', 'abl'];
const inAnyCase = new WeakMap<Frame, string>();

/** The verb with its object in any case, by which a relaxed parse finds the wrong one. */
function mistakenSign({ lemma }: Root, frame: Frame): Entry {
  let category = inAnyCase.get(frame);
  if (!category)
    inAnyCase.set(
      frame,
      (category = categoryOf({ ...frame, object: [...new Set([...ANY_CASE, ...frame.object])] }, 'phrase').replace(
        'N[case=dat]:goal',
        'N[case=acc|dat]:goal',
      )),
    );
  const feature = frame.object.length > 0 ? 'verb.object-in-any-case' : 'verb.object-without-frame';
  return { ...wordSign(category, { verb: lemma }, feature), predicate: true, mistake: true };
}

const objectKindsOf = ({ forms }: Frame): ObjectKind[] =>
  forms.includes('finite') ? ['phrase', 'finite'] : ['phrase'];

function signsOf(root: Root): Entry[] {
  const frame = frameOf(root);
  return [...objectKindsOf(frame).map((kind) => verbSign(root, frame, kind)), mistakenSign(root, frame)];
}

const voiceEntries = new Map<string, Entry>();

/** A voice suffix takes a verb with one frame and gives a verb with another. */
function voiceSign(voice: Voice, before: Frame, after: Frame, kind: ObjectKind): Entry {
  const [from, to] = [categoryOf(before, 'phrase'), categoryOf(after, kind)];
  const key = `${voice} ${readCategory(from).id} ${readCategory(to).id}`;
  let entry = voiceEntries.get(key);
  // The two frames are separate clauses as far as their variables go.
  if (!entry)
    voiceEntries.set(
      key,
      (entry = wordSign(`(${to})\\(${from.replaceAll('$', '$old')}):^`, { voice: [voice] }, `verb.${voice}`)),
    );
  return entry;
}

/** The signs of the suffix at this place in a word, if it is a voice. They depend on the frame so far. */
export function voiceSignsAt({ root, suffixes }: Word, at: number): Entry[] | undefined {
  const voice = voiceOf(suffixes[at]?.id);
  if (!voice) return undefined;
  const before = suffixes.slice(0, at).reduce((frame, it) => withVoice(frame, voiceOf(it.id) ?? voice), frameOf(root));
  const after = withVoice(before, voice);
  return objectKindsOf(after).map((kind) => voiceSign(voice, before, after, kind));
}

/** getir is the causative of gel, and so on. */
function resolve(clause: Clause, scope: Scope): Pick<Event, 'verb' | 'voice' | 'frames'> {
  if (clause.verb === undefined) return { verb: undefined, voice: [], frames: [] };
  const named = noted(scope, lookUpVerb(scope.lexicon, checkedWord(clause.verb)));
  const asked = clause.voice;
  if (!asked) return { verb: named, voice: [], frames: [frameOf(named)] };
  if (asked.join().includes('passive,causative')) throw invalid('the causative comes before the passive in "voice"');
  const other = asked[0] === 'causative' && named.traits['causative-verb'];
  const [root, voice] = other
    ? [lookUpVerb(scope.lexicon, other.replaceAll('_', ' ')), asked.slice(1)]
    : [named, asked];
  let frame = frameOf(root);
  return { verb: root, voice, frames: [frame, ...voice.map((step) => (frame = withVoice(frame, step)))] };
}

const isFinite = (term: Term | undefined): boolean =>
  term?.type === 'event' ? term.embedding === 'finite' : term?.type === 'joined' && term.source !== undefined;

/** The frame with room for what the meaning puts in it. constraints.ts has warned of whatever had to be added. */
function widened(frame: Frame, event: Event): Frame {
  const object = event.dependents.find((it) => it.link === 'object');
  const kase = object ? caseOf(object.term) : event.source.gap === 'object' ? frame.object[0] : 'none';
  const needed = kase === 'nom' || kase === undefined ? 'acc' : kase;
  const lacksObject = needed !== 'none' && !frame.object.includes(needed) && needed !== frame.clauseCase;
  const lacksComplement = !frame.complement && event.source.complement !== undefined;
  if (!lacksObject && !lacksComplement) return frame;
  return {
    ...frame,
    object: lacksObject ? [...frame.object, needed] : frame.object,
    complement: frame.complement || lacksComplement,
  };
}

/** The lexicon's sign, unless the meaning needs a frame that the lexicon does not list. */
function stemSign(root: Root, frame: Frame, kind: ObjectKind, builder: Builder): Sign {
  const semantics = { verb: root.lemma };
  const usual = builder.word(root, semantics);
  const isOwn = frame === frameOf(root);
  if (isOwn && kind === 'phrase') return usual;
  return rootSign(root, categoryOfEntry((isOwn && builder.entries(root, semantics)[1]) || verbSign(root, frame, kind)));
}

/** Whom the possessive suffix of an idiom agrees with. */
function ownerIn({ traits }: Root, { source, dependents, person }: Event, lexicon: Lexicon): Person {
  if (traits.possessive === 'subject') return person;
  const term = dependents.find((it) => it.link === 'object')?.term;
  if (term) return term.type === 'nominal' ? shownPerson(term.person, isPronominal(term), undefined) : '3s';
  const dropped = headOf(lexicon, asNounPhrase(source.object) ?? {})?.traits.agreement;
  return isOneOf(PERSONS, dropped) ? dropped : '3s';
}

function build(verb: Root, event: Event, builder: Builder): Sign {
  const root = verb.traits.possessive
    ? agreeingIdiom(verb, ownerIn(verb, event, builder.lexicon), builder.lexicon)
    : verb;
  const { voice, dependents, frames } = event;
  const kind = isFinite(dependents.find((it) => it.link === 'object')?.term) ? 'finite' : 'phrase';
  const own = root === verb ? (frames[0] ?? frameOf(root)) : frameOf(root);
  if (voice.length === 0) return stemSign(root, widened(own, event), kind, builder);
  let before = own;
  const morphs = voice.map((step, index): Morph => {
    const [isLast, after] = [index === voice.length - 1, withVoice(before, step)];
    const entry = voiceSign(step, before, isLast ? widened(after, event) : after, isLast ? kind : 'phrase');
    before = after;
    return { suffix: suffix(VOICE_SUFFIXES[step]), entry };
  });
  return builder.attachAll(stemSign(root, own, 'phrase', builder), morphs);
}

const read = ({ fields, root }: Draft): Frame | undefined =>
  fields.verb && root ? (fields.voice ?? []).reduce(withVoice, frameOf(root)) : undefined;

export const verbHead = {
  name: 'verb',
  fields: { verb: holds.lemma, voice: holds.list(holds.oneOf(VOICES), { max: 4 }) },
  copies: ['verb', 'voice'],
  words: { verb: signsOf },
  examples: ['Mektup Elif tarafından yazıldı.', "Elif mektubu Murat'a yazdırdı."],
  resolve,
  build,
  read,
} satisfies Irregular;
