import type { Request } from 'express';
import * as z from 'zod';
import * as responses from './responses.js';
import { STYLES } from '../discourse/plans/wording.js';
import { tooLarge } from '../src/input/limits.js';
import { MAX_TURNS, type ConversationRecord } from './record.js';
import { withBody, type Route, type Services } from './route.js';

const sentences = z.union([z.array(z.string()), z.string().transform((it) => it.split(/\r?\n/))]);

const idOf = ({ params }: Request): string => String(params.id);

/** A job needs none of the turns, so they are not copied to its thread. */
const withoutTurns = (record: ConversationRecord): ConversationRecord => ({ ...record, turns: [] });

async function viewOf(
  id: string,
  record: ConversationRecord,
  { threads }: Services,
): Promise<z.infer<typeof responses.conversation>> {
  return { id, style: record.style, turns: record.turns, ...(await threads.run('view', withoutTurns(record))) };
}

export const CONVERSATION_ROUTES: Route[] = [
  {
    method: 'post',
    path: '/v1/conversations',
    summary: "Starts a conversation. Its world lies over the server's own, or takes the place of the built-in office",
    status: 201,
    response: z.object({ id: z.string() }),
    ...withBody(
      z.strictObject({ world: sentences.optional(), style: z.enum(STYLES).optional() }),
      async ({ world, style = 'full' }, { store, threads, hasOwnWorld }) => ({
        id: await store.create(await threads.run('start', world ?? [], hasOwnWorld || world === undefined, style)),
      }),
    ),
  },
  {
    method: 'post',
    path: '/v1/conversations/:id/turns',
    summary: `Answers a question or takes in a statement; at most ${MAX_TURNS} in a conversation`,
    response: responses.turn,
    ...withBody(
      z.strictObject({ text: z.string(), explain: z.boolean().optional() }),
      ({ text, explain }, { store, threads }, request) =>
        store.update(idOf(request), async (record) => {
          if (record.turns.length >= MAX_TURNS)
            throw tooLarge(`the conversation has had its ${MAX_TURNS} turns; start a new one`);
          const [turn, dialogue] = await threads.run('turn', withoutTurns(record), text, explain);
          const { answer, phrases, gloss, meaning, readAs, warnings } = turn;
          return [
            {
              ...record,
              dialogue,
              turns: [...record.turns, { text, answer, phrases, gloss, meaning, readAs, warnings }],
            },
            turn,
          ];
        }),
    ),
  },
  {
    method: 'get',
    path: '/v1/conversations/:id',
    summary: 'Its turns, facts, calendar and discourse state',
    response: responses.conversation,
    handle: async (request, services) => viewOf(idOf(request), await services.store.get(idOf(request)), services),
  },
  {
    method: 'put',
    path: '/v1/conversations/:id/facts',
    summary: 'Makes these sentences all that is true in the conversation',
    response: responses.conversation,
    ...withBody(z.strictObject({ facts: sentences }), ({ facts }, services, request) =>
      services.store.update(idOf(request), async (record) => {
        const changed = {
          ...(await services.threads.run('replaceFacts', withoutTurns(record), facts)),
          turns: record.turns,
        };
        return [changed, await viewOf(idOf(request), changed, services)];
      }),
    ),
  },
  {
    method: 'delete',
    path: '/v1/conversations/:id',
    summary: 'Removes the conversation',
    status: 204,
    handle: (request, { store }) => store.remove(idOf(request)),
  },
];
