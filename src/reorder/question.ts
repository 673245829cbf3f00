// The question that a sentence answers when one of its phrases is the focus.
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { realise } from '../generate/realise.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../grammar/meaning.js';
import { isPersonRoot } from '../grammar/noun/head.js';
import { constituentAt } from '../grammar/paths.js';
import { resolve } from '../grammar/phrases.js';
import {
  droppedPronoun,
  isModifier,
  phraseAt,
  rewritten,
  UTTERANCE_FIELDS,
  without,
  withPhrase,
} from '../grammar/shape.js';
import { isExtent, standInOf, termsBefore, type Dependent, type Event, type Term } from '../grammar/terms.js';

const OTHER_SIDE: Record<string, string> = {
  [PRONOUNS['1s']]: PRONOUNS['2s'],
  [PRONOUNS['2s']]: PRONOUNS['1s'],
  [PRONOUNS['1p']]: PRONOUNS['2p'],
  [PRONOUNS['2p']]: PRONOUNS['1p'],
};

/** The meaning as the other speaker would put it: ben and sen, biz and siz change sides. */
export const changeSides = (meaning: Meaning): Meaning =>
  rewritten(meaning, (part) => (typeof part === 'string' && Object.hasOwn(OTHER_SIDE, part) ? OTHER_SIDE[part] : part));

export function isPerson(term: Term): boolean {
  if (term.type !== 'nominal') return false;
  if (term.conjuncts) return term.conjuncts.conjuncts.some(isPerson);
  const [whole] = termsBefore(term, 'among');
  if (whole) return isPerson(whole);
  const standIn = standInOf(term);
  if (standIn?.field !== 'relative' || !('term' in standIn)) return isPersonRoot(term.head);
  return standIn.term.type === 'event' && !standIn.term.agrees;
}

function nounQuestion(
  { role, term, closeness }: Pick<Dependent, 'role' | 'term' | 'closeness'>,
  phrase: Phrase | undefined,
): NounPhrase {
  const kept = typeof phrase === 'object' && 'case' in phrase ? { case: phrase.case } : {};
  if (isPerson(term) && (closeness !== 'caseless' || (term.type === 'nominal' && term.reference !== 'bare')))
    return { noun: WORDS.who, ...kept };
  if (role === 'place' || role === 'goal' || role === 'source')
    return { noun: term.type === 'nominal' ? WORDS.where : WORDS.what };
  // One pays or walks how much, and not what.
  if (closeness === 'caseless' && isExtent(term)) return { noun: WORDS.howLong };
  const isDefinite = role === 'object' && closeness === 'free';
  return { noun: WORDS.what, ...(isDefinite && { reference: 'definite' }), ...kept };
}

const isDuration = (term: Term): boolean =>
  term.type === 'nominal' && term.case === 'nom' && term.modifiers.some((it) => it.field === 'count');

/** The question word for a phrase, in its case; none for an adverb that cannot be asked for. */
function questionWord(dependent: Dependent, phrase: Phrase | undefined): Phrase | undefined {
  const { role, term, link } = dependent;
  if (term.type === 'nominal' && term.case === 'dur') return undefined;
  if (isExtent(term) && !link) return WORDS.howLong;
  if (role === 'time') return isDuration(term) ? WORDS.howLong : WORDS.when;
  if (role === 'manner' || (link === 'complement' && term.type === 'modifier')) return WORDS.how;
  if (link ?? !role.startsWith('adjuncts'))
    return term.type === 'modifier' ? { noun: WORDS.where } : nounQuestion(dependent, phrase);
  if (term.type === 'event' && term.kind.asks) return WORDS[term.kind.asks];
  const head = term.type === 'joined' || term.type === 'event' ? undefined : term.head;
  if (head?.traits.time || head?.pos === 'numeral') return WORDS.when;
  if (term.type === 'nominal' && term.case === 'loc') return { noun: WORDS.where };
  if (term.type !== 'modifier' || head?.pos !== 'postposition' || !term.object) return undefined;
  if (term.object.type !== 'nominal') return WORDS.why;
  return {
    postposition: head.lemma,
    object: nounQuestion(
      { role, term: term.object, closeness: 'free' },
      phrase && isModifier(phrase) ? phrase.object : undefined,
    ),
  };
}

/** belki and sanırım are the answerer's own comments. */
function withoutComments(question: Clause, { dependents }: Event, focus: readonly string[] = []): Clause {
  const isComment = ({ role, term }: Dependent): boolean =>
    !focus.includes(role) &&
    term.type === 'modifier' &&
    Boolean(term.head?.traits.sentence) &&
    !(term.head?.traits.degree ?? term.head?.traits.time ?? term.head?.traits.npi);
  const adjuncts = question.adjuncts?.filter(
    (_, index) => !dependents.some((it) => it.role === `adjuncts.${index}` && isComment(it)),
  );
  return without({ ...question, adjuncts });
}

export const BROAD_FOCUS = 'broad';

/** The meaning of the question, in the words of the one who answers. */
export function questionMeaning(event: Event, focus: readonly string[]): Clause {
  if (focus.includes(BROAD_FOCUS)) return { verb: WORDS.auxiliary, subject: WORDS.what };
  const said = without(event.source, ...UTTERANCE_FIELDS, 'gapping', 'assertive');
  // A later conjunct has the subject of the one before it.
  const rest =
    said.subject === undefined && event.person !== '3s' ? { ...said, subject: droppedPronoun(event.person) } : said;
  let question = rest;
  for (const path of focus.filter((it) => it !== 'verb')) {
    const { dependent } = constituentAt(event, path, 'focus');
    const word = questionWord(dependent, phraseAt(rest, path));
    if (word) question = withPhrase(path === 'subject' ? without(question, 'agreement') : question, path, word);
  }
  if (question === rest) return { ...withoutComments(rest, event), question: true };
  const roles = event.dependents.map((it) => it.role);
  const hasPolarityItem = event.dependents.some(
    ({ role, term }) => !focus.includes(role) && term.type === 'nominal' && term.head?.traits.npi,
  );
  if (!hasPolarityItem) return withoutComments(question, event, focus);
  // A question word cannot follow kimse: Neyi kimse anlamadı?
  return {
    ...question,
    order: [...roles.toSorted((a, b) => Number(focus.includes(b)) - Number(focus.includes(a))), 'verb'],
  };
}

/** A question or a command answers none, and neither does a sentence whose question would be ungrammatical. */
export function questionFor(event: Event, focus: readonly string[], lexicon: Lexicon): string | null {
  if (event.asks || event.tense === 'imperative') return null;
  const asked = questionMeaning(event, focus);
  // A proposal answers one's own question: Nereye gidelim? Eve gidelim.
  const realisation = attempt(() => realise(resolve(event.tense === 'optative' ? asked : changeSides(asked), lexicon)));
  if (realisation instanceof DevrikError || realisation.form.faults.some((it) => !it.lexical)) return null;
  return realisation.text;
}
