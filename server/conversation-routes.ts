import type { Request } from 'express';
import * as z from 'zod';
import * as responses from './responses.js';
import type { WorldFile } from '../discourse/load/sources.js';
import { STYLES } from '../discourse/plans/wording.js';
import { ASSUMPTIONS } from '../discourse/world/world.js';
import { SUGGESTED_TURNS } from '../lexicon/data/office.js';
import { invalid, quoted } from '../lexicon/text/errors.js';
import { LIMITS, tooLarge } from '../src/input/limits.js';
import { withWarnings } from '../src/render/choice.js';
import { MAX_TURNS, type ConversationRecord } from './record.js';
import { withBody, type Route, type Services } from './route.js';
import { theorySchema } from './theory.js';

const sentences = z.union([z.array(z.string()), z.string().transform((it) => it.split(/\r?\n/))]);

const MAX_FILES = 20;

const fileSchema = z.strictObject({
  file: z.string().min(1).max(200).describe('Its name, which says what the rows of a table are: ürünler.csv'),
  content: z
    .union([z.string(), z.array(z.unknown())])
    .optional()
    .describe('Its text, or the rows of a table'),
  base64: z.string().optional().describe('Its bytes, for xlsx or another encoding than UTF-8'),
  says: z.array(z.string()).optional().describe("Templates that state each row's facts"),
});

function worldFileOf({ file, content, base64, says }: z.infer<typeof fileSchema>): WorldFile {
  if ((content === undefined) === (base64 === undefined))
    throw invalid(`${quoted(file)} needs one of "content" and "base64"`);
  return { file, content: content ?? Buffer.from(base64 ?? '', 'base64'), says };
}

const idOf = ({ params }: Request): string => String(params.id);

/** A job needs none of the turns, so they are not copied to its thread. */
const withoutTurns = (record: ConversationRecord): ConversationRecord => ({ ...record, turns: [] });

async function viewOf(
  id: string,
  record: ConversationRecord,
  { threads }: Services,
): Promise<z.infer<typeof responses.conversation>> {
  return {
    id,
    style: record.style,
    assume: record.assume,
    turns: record.turns,
    ...(await threads.run('view', withoutTurns(record))),
  };
}

export const CONVERSATION_ROUTES: Route[] = [
  {
    method: 'post',
    path: '/v1/conversations',
    summary: "Starts a conversation. Its world lies over the server's own, or takes the place of the built-in office",
    status: 201,
    response: z.object({ id: z.string(), warnings: z.array(z.string()).optional() }),
    limit: LIMITS.worldBytes,
    ...withBody(
      z.strictObject({
        world: sentences.optional(),
        files: z.array(fileSchema).max(MAX_FILES).optional(),
        style: z.enum(STYLES).optional(),
        assume: z.enum(ASSUMPTIONS).optional(),
        theory: theorySchema.optional(),
      }),
      async ({ world, files, style = 'full', assume, theory }, services) => {
        const isOffice = !services.hasOwnWorld && world === undefined && files === undefined;
        if (JSON.stringify(world ?? '').length > LIMITS.requestBytes)
          throw tooLarge('the sentences of the world are larger than 100 KB');
        const [record, warnings] = await services.threads.run('start', {
          sentences: world ?? [],
          files: (files ?? []).map(worldFileOf),
          overBase: services.hasOwnWorld || isOffice,
          style,
          theory,
          assume: assume ?? services.assume ?? (isOffice ? 'closed' : 'listed'),
        });
        return { id: await services.store.create(record), ...withWarnings(warnings) };
      },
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
          const { answer, status, because, replaced, phrases, gloss, meaning, readAs, warnings } = turn;
          return [
            {
              ...record,
              dialogue,
              turns: [
                ...record.turns,
                { text, answer, status, because, replaced, phrases, gloss, meaning, readAs, warnings },
              ],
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
    method: 'get',
    path: '/v1/conversations/:id/suggestions',
    summary: 'A few questions that its world can answer',
    response: z.object({ suggestions: z.array(z.string()) }),
    async handle(request, { store, threads, hasOwnWorld }) {
      const record = await store.get(idOf(request));
      const isOffice = record.overBase && !hasOwnWorld;
      return { suggestions: isOffice ? SUGGESTED_TURNS : await threads.run('suggestions', withoutTurns(record)) };
    },
  },
  {
    method: 'put',
    path: '/v1/conversations/:id/facts',
    summary: 'Makes these sentences all that is true in the conversation',
    response: responses.conversation,
    ...withBody(z.strictObject({ facts: sentences }), ({ facts }, services, request) =>
      services.store.update(idOf(request), async (record) => {
        const [replaced, warnings] = await services.threads.run('replaceFacts', withoutTurns(record), facts);
        const changed = { ...replaced, turns: record.turns };
        return [changed, { ...(await viewOf(idOf(request), changed, services)), ...withWarnings(warnings) }];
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
