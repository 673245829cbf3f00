// What makes one reading likelier than another, besides the rarity of its roots and the cost of its signs.
import { HEAD, targetOf, valuesOf, type Category } from '../ccg/category.js';

const is = (category: Category, feature: string, value: string): boolean => {
  const values = valuesOf(category, feature);
  return values.length === 1 && values[0] === value;
};

const takesObject = (verb: Category): boolean =>
  verb.kind === 'functor' &&
  verb.args.some((arg) => arg.link === 'object' && valuesOf(arg.category, 'case').includes('acc'));

export const AFTER_VERB = 0.8;
/** A phrase before a subordinate verb is likelier that verb's than the main one's. */
export const NEAREST_VERB = -0.15;
export const ESCAPE = 2.5;
export const COMMA_IN_PHRASE = 4;
export const GAPPING = 0.5;

/** Filling a frame is good; a person is the likelier agent, and a thing the likelier caseless object. */
export function argumentCost(verb: Category, link: string, phrase: Category, caseless: boolean): number {
  const kind = valuesOf(phrase, 'kind')[0];
  if (caseless) return { person: 1.2, time: 1.5, adjective: 1, numeral: 1 }[kind ?? ''] ?? -1;
  if (link === 'object') return -1.3;
  if (link === 'complement') return takesObject(verb) ? 0 : -1.8;
  if (link !== 'subject') return is(verb, 'head', 'nominal') ? 0.2 : -0.3;
  if (kind === 'time' || kind === 'anaphor') return 1.5;
  return (kind === 'thing' || kind === 'measure') && takesObject(verb) ? 0.2 : -0.7;
}

/** The cost of a phrase in any other place: what modifies it, or what it is a part of. */
export function phraseCost(functor: Category, link: string | undefined, phrase: Category): number {
  if (targetOf(phrase)?.name !== 'N') return 0;
  const isModified = link === HEAD && functor.kind === 'functor' && functor.args[0]?.direction === '/';
  if (isModified)
    return is(phrase, 'kind', 'name') || is(phrase, 'kind', 'numeral') || is(phrase, 'kind', 'list') ? 2.5 : 0;
  if (targetOf(functor)?.name === 'Pred')
    return is(phrase, 'kind', 'name') || is(phrase, 'kind', 'pronoun') ? 5 : is(phrase, 'case', 'loc') ? 2 : 0;
  // After senin, the rare second-person possessive is no surprise.
  if (link === 'possessor' && is(phrase, 'person', '2s')) return -2.2;
  // Two nouns are an overt subject and its verb's object rather than a compound.
  if (link === 'compound')
    return (
      { name: 1.2, person: 0.8, adjective: 1, numeral: 1, clause: 1, list: 1 }[valuesOf(phrase, 'kind')[0] ?? ''] ?? 0
    );
  return link === HEAD || link === 'relative' ? 0 : headlessCost(phrase);
}

export const headlessCost = (phrase: Category): number =>
  is(phrase, 'form', 'relative') || is(phrase, 'form', 'ki') ? 1.8 : 0;
