// The case of a phrase.
import { WHOLE } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import { CASE_NAMES, CASES, type Case, type Semantics } from '../../../lexicon/data/semantics.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import type { Builder } from '../builder.js';
import { wordSign, type Irregular } from '../construction.js';
import { caseOfDraft, type Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { Clause, NounPhrase } from '../meaning.js';
import type { Setting } from '../reader.js';
import { caseBy } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Nominal } from '../terms.js';

const BY_NAME = new Map<string | undefined, Case>(CASES.map((kase) => [CASE_NAMES[kase], kase]));

export const caseNamed = (name: string | undefined): Case | undefined => BY_NAME.get(name);

export const caseField = holds.oneOf(Object.values(CASE_NAMES));

/** Words such as sabah and hafta say when without a case; any other noun takes the locative. */
export const timeCase = (head: Root | undefined): Case => (head?.traits.adverbial ? 'nom' : 'loc');

export const withCase = (sign: Sign, kase: Case, builder: Builder): Sign =>
  kase === 'nom' ? sign : builder.attach(sign, { case: kase });

const WORD_FOR_INSTRUMENTAL: Semantics = { case: 'ins', separate: true };

function build(sign: Sign, { case: kase, caseWord, conjuncts }: Nominal, builder: Builder): Sign {
  if (caseWord) return builder.join(sign, builder.word(caseWord, WORD_FOR_INSTRUMENTAL));
  return !conjuncts || conjuncts.suspended ? withCase(sign, kase, builder) : sign;
}

/** A case is named only where it is not the one that the phrase would get. */
function read(draft: Draft, phrase: NounPhrase | Clause, { case: rule }: Setting, head?: Root): void {
  const kase = caseOfDraft(draft);
  if (caseBy(rule, phrase, head) !== kase) phrase.case = CASE_NAMES[kase];
}

export const nounCase = {
  name: 'case',
  fields: { case: caseField, separate: described(holds.flag, 'ile is written as a word') },
  copies: ['separate'],
  words: {
    particle: ({ traits }: Root): Entry[] =>
      traits.class === 'instrumental' ? [wordSign(`N@case[case=ins]\\N@poss[${WHOLE}]:^`, WORD_FOR_INSTRUMENTAL)] : [],
  },
  examples: ['Elif ekmeği bıçak ile kesti.', 'Kitap masada.'],
  build,
  read,
} satisfies Irregular;
