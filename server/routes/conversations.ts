import type { Request } from 'express';
import * as z from 'zod';
import * as responses from './responses.js';
import type { WorldFile } from '../../discourse/load/sources.js';
import { STYLES } from '../../discourse/plans/wording.js';
import { ASSUMPTIONS } from '../../discourse/world/world.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import { isWorkbook } from '../../src/input/delimited.js';
import { LIMITS, tooLarge } from '../../src/input/limits.js';
import { MAX_TURNS } from '../storage/record.js';
import { withBody, type Route } from './route.js';
import { theorySchema } from '../work/theory.js';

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

export const CONVERSATION_ROUTES: Route[] = [
  {
    method: 'post',
    path: '/v1/conversations',
    summary: "Starts a conversation. Its world lies over the server's own, or takes the place of the built-in office",
    status: 201,
    response: z.object({ id: z.string(), warnings: z.array(z.string()).optional() }),
    limit: LIMITS.worldBytes,
    failures: [503, 507],
    ...withBody(
      z.strictObject({
        world: sentences.optional(),
        files: z.array(fileSchema).max(MAX_FILES).optional(),
        style: z.enum(STYLES).optional(),
        assume: z.enum(ASSUMPTIONS).optional(),
        theory: theorySchema.optional(),
      }),
      async ({ world, files, style = 'full', assume, theory }, { conversations, lanes, ...services }) => {
        const [caller, hasOwnWorld] = [services.caller(), conversations.thread.source !== undefined];
        const isOffice = !hasOwnWorld && world === undefined && files === undefined;
        if (JSON.stringify(world ?? '').length > LIMITS.requestBytes)
          throw tooLarge('the sentences of the world are larger than 100 KB');
        const read: WorldFile[] = [];
        for (const it of (files ?? []).map(worldFileOf))
          read.push(
            isWorkbook(it.content) ? { ...it, ...(await lanes.run(caller, 'workbook', it.file, it.content)) } : it,
          );
        return conversations.start(caller, {
          sentences: world ?? [],
          files: read,
          // A conversation's own facts lie over a world that the server was given, and replace the office.
          overBase: hasOwnWorld || isOffice,
          style,
          theory,
          assume: assume ?? services.assume ?? (isOffice ? 'closed' : 'listed'),
        });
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
      ({ text, explain }, { conversations, caller }, request) =>
        conversations.turn(caller(), idOf(request), text, explain),
    ),
  },
  {
    method: 'get',
    path: '/v1/conversations/:id',
    summary: 'Its turns, facts, calendar and discourse state',
    response: responses.conversation,
    handle: (request, { conversations, caller }) => conversations.view(caller(), idOf(request)),
  },
  {
    method: 'get',
    path: '/v1/conversations/:id/suggestions',
    summary: 'A few questions that its world can answer',
    response: z.object({ suggestions: z.array(z.string()) }),
    handle: async (request, { conversations, caller }) => ({
      suggestions: await conversations.suggestions(caller(), idOf(request)),
    }),
  },
  {
    method: 'put',
    path: '/v1/conversations/:id/facts',
    summary: 'Makes these sentences all that is true in the conversation',
    response: responses.conversation,
    ...withBody(z.strictObject({ facts: sentences }), ({ facts }, { conversations, caller }, request) =>
      conversations.replaceFacts(caller(), idOf(request), facts),
    ),
  },
  {
    method: 'delete',
    path: '/v1/conversations/:id',
    summary: 'Removes the conversation',
    status: 204,
    handle: (request, { conversations, caller }) => conversations.remove(caller(), idOf(request)),
  },
];
