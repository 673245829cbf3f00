// Questions that a world can answer, for someone who does not know yet what to ask.
import { SAID, TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt } from '../../lexicon/text/errors.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { isModifier, phraseAt, without, withPhrase } from '../../src/grammar/shape.js';
import { questionWord } from '../../src/reorder/question-word.js';
import { eventOf } from '../model/statements.js';
import { firstOf } from '../plans/denial.js';
import { isPersonPhrase, lemmaOf, sentenceFor } from '../values/naming.js';
import { datumOf, type Datum } from '../values/value.js';
import { clauseOfProperty, type Column, type Table } from '../world/property.js';
import type { World } from '../world/world.js';

const MAX_SUGGESTIONS = 8;

function questionWordFor({ sort, unit }: Datum, { phrase }: Column, lexicon: Lexicon): Phrase {
  if (sort === 'number') return unit ? { noun: WORDS.howLong } : WORDS.howMany;
  if (sort === 'text') return isPersonPhrase(phrase, lexicon) ? WORDS.who : WORDS.what;
  return TIME_NOUNS[lemmaOf(phrase) ?? ''] ? WORDS.what : WORDS.when;
}

function* aboutTable(table: Table, world: World): Generator<Clause> {
  const { rows, attributes, kind, isOfPeople, isDescribed } = table;
  const which = isOfPeople ? WORDS.who : SAID.whichOne;
  if (kind) yield { predicate: WORDS.exists, subject: { noun: kind, determiner: WORDS.howMany } };
  for (const [index, attribute] of attributes.filter((it) => !it.isEchoed).entries()) {
    const { column, sort, noun = '' } = attribute;
    const owner = rows
      .slice(index, index + 20)
      .concat(rows.slice(0, 20))
      .find((it) => column?.cells[it.row ?? 0]);
    const value = column?.cells[owner?.row ?? 0];
    if (!owner || !value || !column) continue;
    const fact = clauseOfProperty({ owner, attribute, value });
    if (sort === 'flag')
      yield {
        ...fact,
        predicate: column.isPredicate ? fact.predicate : WORDS.exists,
        negated: undefined,
        question: true,
      };
    else
      yield {
        ...fact,
        predicate: questionWordFor(value, column, world.lexicon),
      };
    const [adjective] = world.vocabulary.scales.find((it) => it.nouns.includes(noun))?.directions.keys() ?? [];
    if (adjective && kind && !isDescribed)
      yield { subject: { noun: kind, adjectives: [{ adjective, degree: [SAID.most] }] }, predicate: which };
    const isShared = sort === 'text' && Array.isArray(column.rowsByKey.get(value.key));
    const possessor = isOfPeople ? WORDS.who : kind && { noun: kind, determiner: WORDS.which };
    if (isShared && possessor) yield withPhrase(fact, 'subject.possessor', possessor);
  }
}

/** Each fact with one of its phrases asked for, a different one each time. */
function* aboutFacts({ facts, lexicon }: World): Generator<Clause> {
  for (const [index, { clause, negated }] of firstOf(facts.all(), 2 * MAX_SUGGESTIONS).entries()) {
    const event = eventOf(clause, lexicon);
    const dependent = event.dependents.at(-1 - (index % Math.max(1, event.dependents.length)));
    const word = dependent && !negated ? questionWord(dependent, phraseAt(clause, dependent.role), event) : undefined;
    const amount =
      clause.predicate !== undefined &&
      datumOf(clause.predicate, lexicon).unit !== undefined &&
      !isModifier(clause.predicate);
    if (amount) yield { ...clause, predicate: { noun: WORDS.howLong } };
    else if (dependent && word) yield withPhrase(without(clause, 'agreement'), dependent.role, word);
  }
}

/** `isAnswered` tries a question, so that none is suggested that would get no answer. */
export function suggestionsFor(world: World, isAnswered: (question: string) => boolean): string[] {
  const found = new Set<string>();
  for (const question of [
    ...world.tables.flatMap((it) => firstOf(aboutTable(it, world), MAX_SUGGESTIONS)),
    ...aboutFacts(world),
  ]) {
    const text = attempt(() => sentenceFor(without(question), world.lexicon));
    if (found.size < MAX_SUGGESTIONS && typeof text === 'string' && isAnswered(text)) found.add(text);
  }
  return [...found];
}
