// The features of a step that its categories show.
import type { Feature } from '../../lexicon/data/weights.js';
import { listed } from '../../lexicon/text/lists.js';
import { HEAD, targetOf, valuesOf, type Category } from '../ccg/category.js';
import type { Combination, Side } from '../ccg/rules.js';
import { relationNamed, type Relation } from './ranking.js';

export interface Attachment {
  readonly head: Side;
  readonly relation: Relation;
}

const is = (category: Category, feature: string, value: string): boolean => {
  const values = valuesOf(category, feature);
  return values.length === 1 && values[0] === value;
};

const kindOf = (phrase: Category): string => valuesOf(phrase, 'kind')[0] ?? '';

const takesObject = (verb: Category): boolean =>
  verb.kind === 'functor' &&
  verb.args.some((arg) => arg.link === 'object' && valuesOf(arg.category, 'case').includes('acc'));

const CASELESS_OBJECTS: Partial<Record<string, Feature>> = {
  person: 'object.caseless-person',
  time: 'object.caseless-time',
  adjective: 'object.caseless-adjective-or-numeral',
  numeral: 'object.caseless-adjective-or-numeral',
};

/** Filling a frame is good; a person is the likelier agent, and a thing the likelier caseless object. */
export function argumentFeatures(verb: Category, link: string, phrase: Category, caseless: boolean): Feature[] {
  const kind = kindOf(phrase);
  if (caseless) return [CASELESS_OBJECTS[kind] ?? 'object.caseless'];
  if (link === 'object') return ['object'];
  if (link === 'complement') return takesObject(verb) ? [] : ['complement.of-intransitive'];
  if (link !== 'subject') return [is(verb, 'head', 'nominal') ? 'oblique.of-nominal-predicate' : 'oblique'];
  if (kind === 'time' || kind === 'anaphor') return ['subject.time-or-anaphor'];
  return [(kind === 'thing' || kind === 'measure') && takesObject(verb) ? 'subject.thing-of-transitive' : 'subject'];
}

/** Two nouns are an overt subject and its verb's object rather than a compound. */
const COMPOUND_PARTS: Partial<Record<string, Feature>> = {
  name: 'compound.of-name',
  person: 'compound.of-person',
  adjective: 'compound.of-other-than-noun',
  numeral: 'compound.of-other-than-noun',
  clause: 'compound.of-other-than-noun',
  list: 'compound.of-other-than-noun',
};

/** Of a phrase in any other place: what modifies it, or what it is a part of. */
export function phraseFeatures(functor: Category, link: string | undefined, phrase: Category): Feature[] {
  if (targetOf(phrase)?.name !== 'N') return [];
  const isOfKind = (...kinds: string[]): boolean => kinds.some((kind) => is(phrase, 'kind', kind));
  const isModified = link === HEAD && functor.kind === 'functor' && functor.args[0]?.direction === '/';
  if (isModified) return isOfKind('name', 'numeral', 'list') ? ['noun.modified-name-or-list'] : [];
  if (targetOf(functor)?.name === 'Pred') {
    if (isOfKind('name', 'pronoun')) return ['complement.name-or-pronoun'];
    return is(phrase, 'case', 'loc') ? ['complement.locative'] : [];
  }
  // After senin, the rare second-person possessive is no surprise.
  if (link === 'possessor' && is(phrase, 'person', '2s')) return ['possessor.second-person'];
  if (link === 'compound') return listed(COMPOUND_PARTS[kindOf(phrase)]);
  return link === HEAD || link === 'relative' ? [] : headlessFeatures(phrase);
}

/** The side of a step whose last word heads the whole, and how the other depends on it. Turkish puts that head last, so the last conjunct is the head of a coordination here. */
export function attachmentOf({ link, functor, category }: Combination, left: Category): Attachment {
  const target = targetOf(category);
  const atom = target?.name ?? 'cluster';
  if (link === undefined)
    return { head: category.kind === 'atom' ? 'left' : 'right', relation: relationNamed('gapping') };
  if (link === 'and') return { head: 'right', relation: relationNamed(`${atom}.and.${functor}`) };
  const argument = functor === 'left' ? 'right' : 'left';
  // The auxiliary bears the suffixes that say what the whole is.
  const head = link !== HEAD || is(left, 'head', 'aspect') ? functor : argument;
  const name =
    link === HEAD
      ? `${atom}.modifier${atom === 'N' ? `.${target?.level}` : ''}`
      : `${atom}.${link.replace(/.*\./, 'inner.')}`;
  return { head, relation: relationNamed(head === 'left' ? `${name}.after` : name) };
}

export const headlessFeatures = (phrase: Category): Feature[] =>
  is(phrase, 'form', 'relative') || is(phrase, 'form', 'ki') ? ['noun.headless'] : [];
