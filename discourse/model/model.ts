// The discourse model: entities with their status, and the centers of Centering Theory.
import * as z from 'zod';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { Clause, Meaning, Phrase } from '../../src/grammar/meaning.js';
import { meaningSchema, phraseSchema } from '../../src/grammar/schema.js';
import { asNounPhrase, shortened, without } from '../../src/grammar/shape.js';
import type { Nominal } from '../../src/grammar/terms.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { keyOf, propositionOf, type Part, type Proposition } from './proposition.js';
import { content, eventOf, propositionsOf } from './statements.js';

const entitySchema = z.object({
  key: z.string(),
  /** How to refer to it from now on: as a definite. */
  phrase: phraseSchema,
  /** New in the last utterance, in it and known before, or known from earlier. */
  status: z.enum(['new', 'in-focus', 'given']),
  /** The slot that it had when it was last mentioned. */
  slot: z.string(),
  person: z.boolean(),
  plural: z.boolean(),
  /** One of the two who are talking, whom no third-person pronoun can mean. */
  speaker: z.boolean(),
});

/** A question with its pronouns as they were said, and with what they were taken to mean. */
const questionSchema = z.object({ said: meaningSchema, meant: meaningSchema });

export const modelSchema = z.object({
  /** The most recently mentioned first. */
  entities: z.array(entitySchema),
  /** Keys of entities. The forward-looking centers are ranked. */
  centers: z.object({ backward: z.string().nullable(), forward: z.array(z.string()) }),
  topic: z.string().nullable(),
  /** The question under discussion. */
  question: questionSchema.nullable(),
  /** What a fragment builds on: the last question, and the last thing asserted. */
  lastQuestion: meaningSchema.nullable(),
  lastAssertion: meaningSchema.nullable(),
  /** An utterance that waits for the referent of the pronoun at `path`. */
  unclear: questionSchema.extend({ path: z.string() }).nullable(),
  /** An appointment that was offered and is not booked. */
  offer: meaningSchema.nullable(),
  /** The keys of what the answers to the last question have listed, for Başka? */
  told: z.array(z.string()).optional(),
});

export type Entity = z.infer<typeof entitySchema>;
export type Utterance = z.infer<typeof questionSchema>;
export type Model = z.infer<typeof modelSchema>;

/** What an utterance mentions, ranked, and which of that is its topic. */
export interface Mentions {
  entities: Omit<Entity, 'status'>[];
  topic: string | null;
}

export const emptyModel = (): Model => ({
  entities: [],
  centers: { backward: null, forward: [] },
  topic: null,
  question: null,
  lastQuestion: null,
  lastAssertion: null,
  unclear: null,
  offer: null,
});

/** The model forgets the entities beyond these, so that a turn costs the same however long the dialogue is. */
const REMEMBERED = 200;

/** An indefinite introduces an entity, which is definite from then on. */
export function asDefinite(phrase: Phrase): Phrase {
  const noun = asNounPhrase(phrase);
  if (!noun) return phrase;
  const order = noun.order?.filter((it) => it !== 'article');
  return shortened(without({ ...noun, order }, 'reference', 'dropped', 'case', 'particle'));
}

const refers = (term: Nominal, slot: string): boolean =>
  (term.reference !== 'bare' || slot === 'subject') &&
  !term.head?.traits.wh &&
  (term.head?.pos !== 'pronoun' || term.head.traits.agreement !== undefined);

export function entitiesIn(part: Part): Mentions['entities'] {
  const { term, phrase, slot } = part;
  if (term.type === 'event')
    return propositionOf(term).parts.flatMap((it) => entitiesIn({ ...it, slot: `${slot}.${it.slot}` }));
  const noun = asNounPhrase(phrase);
  if (
    term.type !== 'nominal' ||
    !noun ||
    slot === 'time' ||
    slot === 'predicate nom' ||
    part.asks ||
    !refers(term, slot)
  )
    return [];
  const inner = [
    ...(term.conjuncts?.conjuncts.map((it, index) => ({ ...part, term: it, phrase: noun.and?.[index] ?? phrase })) ??
      []),
    ...(term.possessor && noun.possessor
      ? [{ ...part, term: term.possessor.term, phrase: noun.possessor, slot: `${slot}.possessor` }]
      : []),
  ];
  const own = {
    key: keyOf(term),
    phrase: asDefinite(phrase),
    slot,
    person: isPerson(term),
    plural: term.person.endsWith('p') || (isPerson(term) && noun.count !== undefined && noun.count !== 1),
    speaker: !term.person.startsWith('3'),
  };
  // A third-person pronoun that is still unresolved names nothing.
  return [...(term.head?.traits.agreement?.startsWith('3') ? [] : [own]), ...inner.flatMap(entitiesIn)];
}

const rankOf = ({ slot }: Part): number => (slot === 'subject' ? 0 : slot === 'object' ? 1 : 2);

export function mentionsOf(propositions: readonly Proposition[], topic: Clause['topic']): Mentions {
  const parts = propositions.flatMap((it) => it.parts.toSorted((a, b) => rankOf(a) - rankOf(b)));
  const entities = parts
    .flatMap(entitiesIn)
    .filter((it, index, all) => all.findIndex(({ key }) => key === it.key) === index);
  const first = parts.find((it) => it.path === [topic].flat()[0]);
  return { entities, topic: first ? keyOf(first.term) : null };
}

/** The backward-looking center is the highest forward-looking center of the last utterance that this one realises. */
export const backwardCenter = ({ centers }: Model, keys: readonly string[]): string | null =>
  centers.forward.find((key) => keys.includes(key)) ?? null;

export function afterMentions(
  model: Model,
  { entities, topic }: Mentions,
): Pick<Model, 'entities' | 'centers' | 'topic'> {
  // Tamam and Bilmiyorum leave the attention where it was.
  if (entities.length === 0) return model;
  const forward = entities.map((it) => it.key);
  const mentioned = entities.map((it): Entity => ({
    ...it,
    status: model.entities.some(({ key }) => key === it.key) ? 'in-focus' : 'new',
  }));
  const others = model.entities
    .filter(({ key }) => !forward.includes(key))
    .map((it): Entity => (it.status === 'given' ? it : { ...it, status: 'given' }));
  const backward = backwardCenter(model, forward);
  return {
    entities: [...mentioned, ...others].slice(0, REMEMBERED),
    centers: { backward, forward },
    topic: topic ?? backward,
  };
}

/** Unlike propositionsOf, this keeps Ali ve Ayşe as one phrase, which onlar can refer to. */
export const mentionsIn = (meaning: Meaning, { lexicon }: { lexicon: Lexicon }, topic = meaning.topic): Mentions =>
  mentionsOf(
    meaning.and ? propositionsOf(meaning, lexicon) : [propositionOf(eventOf(content(meaning), lexicon))],
    topic,
  );
