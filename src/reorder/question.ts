// The question that a sentence answers when one of its phrases is the focus.
import { PRONOUNS, WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { realise } from '../generate/realise.js';
import type { Clause, Meaning } from '../grammar/meaning.js';
import { constituentAt } from '../grammar/paths.js';
import { resolve } from '../grammar/phrases.js';
import { droppedPronoun, phraseAt, rewritten, UTTERANCE_FIELDS, without, withPhrase } from '../grammar/shape.js';
import type { Dependent, Event } from '../grammar/terms.js';
import { questionWord } from './question-word.js';

const OTHER_SIDE: Record<string, string> = {
  [PRONOUNS['1s']]: PRONOUNS['2s'],
  [PRONOUNS['2s']]: PRONOUNS['1s'],
  [PRONOUNS['1p']]: PRONOUNS['2p'],
  [PRONOUNS['2p']]: PRONOUNS['1p'],
};

/** The meaning as the other speaker would put it: ben and sen, biz and siz change sides. */
export const changeSides = (meaning: Meaning): Meaning =>
  rewritten(meaning, (part) => (typeof part === 'string' && Object.hasOwn(OTHER_SIDE, part) ? OTHER_SIDE[part] : part));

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
    const word = questionWord(dependent, phraseAt(rest, path), event);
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
  if (event.asks || event.tense === 'imperative' || event.source.fragment) return null;
  const asked = questionMeaning(event, focus);
  // A proposal answers one's own question: Nereye gidelim? Eve gidelim.
  const realisation = attempt(() => realise(resolve(event.tense === 'optative' ? asked : changeSides(asked), lexicon)));
  if (realisation instanceof DevrikError || realisation.form.faults.some((it) => !it.lexical)) return null;
  return realisation.text;
}
