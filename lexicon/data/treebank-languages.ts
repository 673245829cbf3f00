// How Universal Dependencies relations become categories, and how languages differ in that.

export interface Language {
  /** A text with these letters is taken to be in it. */
  readonly letters: RegExp;
  /** Relations that make an argument of the head. Every other one makes a modifier. */
  readonly arguments: readonly string[];
  /** Arguments that the head looks for on its left wherever they stand, so that after it they are extraposed. */
  readonly leftward: readonly string[];
  /** Case is the postposition, rather than the feature Case. */
  readonly postpositionalCase: boolean;
  /** The most atoms of a category that a modifier takes whole. */
  readonly mostModified: number;
  /** Relations of the word that bears a modifier's category for its phrase. */
  readonly markers: readonly string[];
  /** A relative pronoun, which does so too. */
  readonly relatives?: RegExp;
}

const CORE = ['nsubj', 'csubj', 'obj', 'iobj', 'ccomp', 'xcomp'];

export const LANGUAGES = {
  /** Bakay et al. 2026, appendix A. */
  tr: {
    letters: /[çğışİ]/,
    arguments: [...CORE, 'obl'],
    leftward: [...CORE, 'obl'],
    postpositionalCase: false,
    mostModified: 12,
    markers: [],
  },
  /** Ambati et al. 2018: obliques are adjuncts, and a ki clause follows its verb. */
  hi: {
    letters: /\p{Script=Devanagari}/u,
    arguments: CORE,
    leftward: ['nsubj', 'obj', 'iobj'],
    postpositionalCase: true,
    mostModified: 1,
    markers: ['case', 'mark'],
    relatives: /^(जो|जिस|जिन|जहा)/,
  },
  other: {
    letters: /$^/,
    arguments: [...CORE, 'expl'],
    leftward: [],
    postpositionalCase: false,
    mostModified: 12,
    markers: [],
  },
} satisfies Record<string, Language>;

export type LanguageName = keyof typeof LANGUAGES;

/** Right after their head, these join it before anything else does: Ambati's chunks. */
export const CHUNK_RELATIONS = ['case', 'aux', 'cop', 'mark', 'fixed', 'flat', 'compound', 'goeswith', 'clf'];
