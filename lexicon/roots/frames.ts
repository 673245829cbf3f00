// Verb frames: what a verb takes, what voice does to that, and the category that follows.
import { clause, SUBJECT, WHOLE } from '../data/features.js';
import { listOf, type Root } from '../data/root.js';
import { CASES, CLAUSE_FORMS, type Case, type ClauseForm, type Voice } from '../data/semantics.js';
import { isOneOf } from '../text/lists.js';

export const VOICE_SUFFIXES: Record<Voice, string> = { causative: 'CAUS', passive: 'PASS' };
export const voiceOf = (suffixId: string | undefined): Voice | undefined =>
  suffixId === VOICE_SUFFIXES.causative ? 'causative' : suffixId === VOICE_SUFFIXES.passive ? 'passive' : undefined;

/** The values of a trait that lists cases. */
export const casesOf = (trait: string | undefined): Case[] => listOf(trait).filter((it) => isOneOf(CASES, it));

export const formsOf = (trait: string | undefined): ClauseForm[] =>
  listOf(trait).filter((it) => isOneOf(CLAUSE_FORMS, it));

export interface Frame {
  /** The cases of the object, the usual one first; none if the verb takes no object. */
  readonly object: readonly Case[];
  readonly goal: boolean;
  readonly source: boolean;
  readonly complement: boolean;
  /** The kinds of clause that can be its object, the usual one first. */
  readonly forms: readonly ClauseForm[];
  readonly clauseCase: Case | undefined;
  readonly bareInfinitive: boolean;
  /** The role that an infinitive's understood subject is, where that is not the subject. */
  readonly control: 'object' | 'goal' | undefined;
  readonly factSubject: boolean;
  /** An amount as its object is a limit, and so is definite: 25 MB'ı aştı. */
  readonly passes: boolean;
  /** A passive that has no subject, because the active verb has no accusative object. */
  readonly impersonal: boolean;
  /** From our table or the user's. What an imported frame lacks proves nothing. */
  readonly trusted: boolean;
}

function statedFrame({ traits, guessed, derived }: Root): Frame {
  const isOpen = Boolean(guessed ?? derived) || (Boolean(traits.imported) && !traits.object && !traits.goal);
  return {
    object: isOpen ? ['acc'] : casesOf(traits.object),
    goal: isOpen || Boolean(traits.goal),
    source: isOpen || Boolean(traits.source),
    complement: Boolean(traits.complement),
    forms: formsOf(traits.clause),
    clauseCase: casesOf(traits['clause-case'])[0],
    bareInfinitive: Boolean(traits['bare-infinitive']),
    control: (['object', 'goal'] as const).find((it) => it === traits.control),
    factSubject: Boolean(traits['fact-subject']),
    passes: Boolean(traits.passes),
    impersonal: false,
    trusted: !isOpen && !traits.imported,
  };
}

function changed(frame: Frame, voice: Voice): Frame {
  const isTransitive = frame.object.includes('acc');
  if (voice === 'passive') {
    const object = frame.object.filter((it) => it !== 'acc');
    const finite = frame.forms.filter((form) => form === 'finite' || form === 'infinitive');
    const impersonal = !isTransitive && (frame.impersonal || !frame.factSubject);
    return { ...frame, object, forms: object.length > 0 ? frame.forms : finite, factSubject: true, impersonal };
  }
  // The causee is the accusative object if that place is free, and else a dative.
  const source = frame.source || frame.object.includes('abl');
  return { ...frame, object: ['acc'], goal: true, source, clauseCase: undefined, bareInfinitive: false, passes: false };
}

const voicedFrames = new WeakMap<Frame, Partial<Record<Voice, Frame>>>();

export function withVoice(frame: Frame, voice: Voice): Frame {
  let known = voicedFrames.get(frame);
  if (!known) voicedFrames.set(frame, (known = {}));
  return (known[voice] ??= changed(frame, voice));
}

function computeFrame(root: Root): Frame {
  if (root.derived?.base.pos !== 'verb' || root.derived.suffixes.includes('RECP')) return statedFrame(root);
  return root.derived.suffixes.flatMap((id) => voiceOf(id) ?? []).reduce(withVoice, frameOf(root.derived.base));
}

const frames = new WeakMap<Root, Frame>();

export function frameOf(root: Root): Frame {
  let frame = frames.get(root);
  if (!frame) frames.set(root, (frame = computeFrame(root)));
  return frame;
}

/** What a frame takes as its object: a phrase with a case, or a finite clause. */
export type ObjectKind = 'phrase' | 'finite';

function computeCategory(frame: Frame, kind: ObjectKind): string {
  const cases = new Set<string>([...frame.object, ...(frame.clauseCase ? [frame.clauseCase] : [])]);
  if (cases.has('acc') || frame.bareInfinitive) cases.add('bare');
  const phrase = cases.size > 0 && `N[case=${[...cases].join('|')}, ${WHOLE}]:object?~`;
  const args = [
    SUBJECT,
    kind === 'finite' ? 'S@=person:object' : phrase,
    frame.goal && 'N[case=dat]:goal?~',
    frame.source && 'N[case=abl]:source?~',
    frame.complement && kind !== 'finite' && 'Pred:complement?',
  ];
  return `${clause('verb', 'verb')}|{${args.filter(Boolean).join(', ')}}`;
}

const categories = new WeakMap<Frame, Partial<Record<ObjectKind, string>>>();

/** S|{Nnom, Nacc, …}. Every noun phrase in it is optional, since Turkish drops what is known. */
export function categoryOf(frame: Frame, kind: ObjectKind): string {
  let known = categories.get(frame);
  if (!known) categories.set(frame, (known = {}));
  return (known[kind] ??= computeCategory(frame, kind));
}
