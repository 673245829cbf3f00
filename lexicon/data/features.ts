// The lattice of diacritics (Bozşahin 2002, figure 2) and the features that Turkish categories carry.

/** Each chain runs from the bare stem to the free form. */
export const LATTICE: readonly (readonly string[])[] = [
  ['base', 'num', 'poss', 'case', 'free'],
  ['verb', 'abil', 'neg', 'tense', 'person', 'free'],
];

const NOUN_FEATURES = {
  /** A noun without a case suffix is nominative, or `bare` as a caseless object. */
  case: 'nom|bare',
  person: '3s',
  plural: 'no',
  /** Its possessive suffix: none, needed (a compound, a nominalised clause), done, or full (with a genitive). */
  marker: 'none',
  /** noun, ki, or the kind of clause that it is: relative, fact, action, infinitive. */
  form: 'noun',
  /** What specifies it: none, count, article or determiner. */
  spec: 'none',
  /** person, thing, time, measure, name, pronoun, anaphor, adjective, numeral, clause or list. */
  kind: 'thing',
  /** An amount of it says how far or how much. */
  unit: 'no',
};

/** A noun's category. `owner` is the person of its possessive suffix, and is open until it has one. */
export const noun = (level: string, features: Record<string, string> = {}): string =>
  `N@${level}[${Object.entries({ ...NOUN_FEATURES, ...features })
    .map(([name, value]) => `${name}=${value}`)
    .join(', ')}]`;

/** A noun phrase that lacks no possessive suffix. */
export const WHOLE = 'marker=none|done|full';

/** A noun that can take adjectives and determiners. */
export const MODIFIABLE = 'form=noun, kind=person|thing|time|measure|adjective|list|name|numeral';

/** The phrases that dA, mI and the like can follow. */
export const PHRASES = ['N', 'A', 'Adv'];

export const adverbial = (role: string, attributive = false, level = 'base', compares = false): string =>
  `Adv@${level}[role=${role}, clause=no, awaits=none, takes=${compares ? 'abl' : 'none'}, attributive=${attributive ? 'yes' : 'no'}]`;

/** The subject's person and case are the clause's own, so that a suffix on the clause can check them. No phrase has the case `none`. */
export const SUBJECT = `N[case=$c:nom|gen|none, person=$p, ${WHOLE}]:subject?~`;
export const clause = (level: string, head: 'verb' | 'nominal'): string =>
  `S@${level}[person=$p, subject=$c${head === 'nominal' ? ':nom' : ''}, head=${head}, mood=plain, joined=no]`;

/** How a category is printed. */
export const CATEGORY_STYLE = { features: ['case'], hidden: ['bare'], levels: true };

/** Gapping coordinates phrases of the same cases in the same order. */
export const PARALLEL_FEATURES = ['case'];

/** The features that type-raising keeps: all that a verb asks of its arguments. */
export const RAISED_FEATURES = ['case', 'person'];
