// The discourse machine. Its state says what the next turn is taken for, and its context is the discourse model.
import { assign, setup } from 'xstate';
import type { Meaning } from '../../src/grammar/meaning.js';
import { afterMentions, emptyModel, type Mentions, type Model, type Utterance } from './model.js';

export type DiscourseEvent =
  /** Someone states something. */
  | { type: 'assert'; meaning: Meaning; mentions: Mentions }
  | { type: 'ask'; question: Utterance; mentions: Mentions }
  /** The question under discussion is settled. */
  | { type: 'answer'; meaning: Meaning; mentions: Mentions; told?: string[] | undefined }
  /** The answer offers an hour without booking it. */
  | { type: 'offer'; meaning: Meaning; mentions: Mentions; appointment: Meaning }
  /** A pronoun has no clear referent, and a question goes back. */
  | { type: 'askBack'; unclear: NonNullable<Model['unclear']> }
  | { type: 'accept' }
  | { type: 'decline' };

const NOTHING_OPEN = { question: null, unclear: null, offer: null };

const anyTurn = {
  assert: { target: 'idle', actions: ['close', 'mention', 'remember'] },
  ask: { target: 'discussing', actions: ['close', 'mention', 'raise'] },
  askBack: { target: 'clarifying', actions: ['close', 'wait'] },
} as const;

export const discourseMachine = setup({
  types: { context: {} as Model, events: {} as DiscourseEvent },
  actions: {
    close: assign(NOTHING_OPEN),
    mention: assign(({ context, event }) => ('mentions' in event ? afterMentions(context, event.mentions) : {})),
    raise: assign(({ event }) =>
      event.type === 'ask' ? { question: event.question, lastQuestion: event.question.meant, lastAssertion: null } : {},
    ),
    remember: assign(({ event }) => ({
      ...('meaning' in event && { lastAssertion: event.meaning }),
      ...(event.type === 'assert' && { lastQuestion: null }),
      told: event.type === 'answer' ? event.told : undefined,
    })),
    wait: assign(({ event }) =>
      event.type === 'askBack'
        ? { unclear: event.unclear }
        : event.type === 'offer'
          ? { offer: event.appointment }
          : {},
    ),
  },
}).createMachine({
  id: 'discourse',
  context: emptyModel,
  initial: 'idle',
  states: {
    idle: { description: 'no open question', on: anyTurn },
    discussing: {
      description: 'a question is under discussion',
      on: {
        ...anyTurn,
        answer: { target: 'idle', actions: ['close', 'mention', 'remember'] },
        offer: { target: 'offering', actions: ['close', 'mention', 'remember', 'wait'] },
      },
    },
    clarifying: {
      description: 'waiting for who or what was meant',
      on: { ...anyTurn, decline: { target: 'idle', actions: 'close' } },
    },
    offering: {
      description: 'waiting for an offered hour to be taken',
      on: { ...anyTurn, accept: { target: 'idle', actions: 'close' }, decline: { target: 'idle', actions: 'close' } },
    },
  },
});

export const STATES = ['idle', 'discussing', 'clarifying', 'offering'] as const;
export type StateName = (typeof STATES)[number];
