// What can be done with a conversation: its record is in the store, and its dialogue in the thread.
import type { Turn } from '../discourse/dialogue/dialogue.js';
import type { DiscourseState } from '../discourse/dialogue/views.js';
import { baseName } from '../discourse/load/table.js';
import { SUGGESTED_TURNS } from '../lexicon/data/office.js';
import { tooLarge } from '../src/input/limits.js';
import { withWarnings } from '../src/render/choice.js';
import { afterChange } from './storage/change.js';
import { MAX_TURNS, newEpoch, type ConversationRecord } from './storage/record.js';
import type { Store } from './storage/store.js';
import { queueIsFull, type Caller } from './work/caller.js';
import type { DialogueThread } from './work/dialogue-thread.js';
import type { ConversationView, Handle, Opening } from './work/dialogues.js';

interface Notices {
  /** The server's world is no longer the one that the conversation began on. */
  worldChanged?: true;
  warnings?: string[];
}

export type Conversation = ConversationView &
  Notices &
  Pick<ConversationRecord, 'style' | 'assume' | 'turns'> & { id: string; tables: string[] };

const WORLD_CHANGED =
  "the server's world has changed since this conversation began, so earlier answers may no longer hold";

/** Up to these, a world is short work. */
const [FEW_FACTS, FEW_BYTES] = [100, 4000];

/** The thread needs none of the turns, so they are not copied to it. */
const withoutTurns = (record: ConversationRecord): ConversationRecord => ({ ...record, turns: [] });

const isMuch = (lines: readonly string[]): boolean => lines.join().length > FEW_BYTES;

export class Conversations {
  constructor(
    readonly store: Store,
    readonly thread: DialogueThread,
  ) {}

  #notices({ overBase, baseWorld }: ConversationRecord, warnings: string[] = []): Notices {
    const hasChanged = overBase && baseWorld !== undefined && baseWorld !== this.thread.world.hash;
    return hasChanged ? { worldChanged: true, warnings: [WORLD_CHANGED, ...warnings] } : withWarnings(warnings);
  }

  /** Asks the open dialogue, and opens it first if need be. */
  async #ask<T>(
    caller: Caller,
    id: string,
    record: ConversationRecord,
    ask: (handle: Handle) => Promise<T | undefined>,
  ): Promise<T> {
    const handle = { id, epoch: record.epoch, turns: record.turns.length };
    const known = await ask(handle);
    if (known !== undefined) return known;
    const isLong = record.world.length + record.dialogue.added.length > 10 * FEW_FACTS;
    // Facts can go or merge in opening, and the next change counts from what is left.
    record.dialogue = await this.thread.run({ ...caller, isLong }, 'open', handle, withoutTurns(record));
    return (await ask(handle)) ?? Promise.reject(queueIsFull());
  }

  async #viewOf(caller: Caller, id: string, record: ConversationRecord, warnings?: string[]): Promise<Conversation> {
    const view = await this.#ask(caller, id, record, (handle) => this.thread.run(caller, 'view', handle));
    const { style, assume, turns, overBase, tables } = record;
    const files = [...(overBase ? this.thread.world.tables : []), ...tables.map((it) => baseName(it.file))];
    return { id, style, assume, turns, ...view, tables: files, ...this.#notices(record, warnings) };
  }

  async start(caller: Caller, opening: Opening): Promise<{ id: string; warnings?: string[] }> {
    const isLong =
      isMuch(opening.sentences) ||
      opening.files.some(({ content }) => content.length > (Array.isArray(content) ? FEW_FACTS : FEW_BYTES));
    let guesses: string[] = [];
    const id = await this.store.create(async (made) => {
      const [record, warnings] = await this.thread.run({ ...caller, isLong }, 'start', made, opening);
      guesses = warnings;
      return { ...record, baseWorld: this.thread.world.hash };
    });
    return { id, ...withWarnings(guesses) };
  }

  turn(
    caller: Caller,
    id: string,
    text: string,
    explain: boolean | undefined,
  ): Promise<Turn & Notices & { discourse: DiscourseState }> {
    return this.store.update(id, async (record) => {
      if (record.turns.length >= MAX_TURNS)
        throw tooLarge(`the conversation has had its ${MAX_TURNS} turns; start a new one`);
      const [turn, change] = await this.#ask(caller, id, record, (handle) =>
        this.thread.run(caller, 'turn', handle, text, explain),
      );
      const { answer, status, because, replaced, phrases, gloss, meaning, readAs, warnings } = turn;
      const turns = [
        ...record.turns,
        { text, answer, status, because, replaced, phrases, gloss, meaning, readAs, warnings },
      ];
      // A record of format 1 has neither.
      const { epoch = newEpoch(), baseWorld = this.thread.world.hash } = record;
      return [
        { ...record, epoch, baseWorld, dialogue: afterChange(record.dialogue, change), turns },
        { ...turn, ...this.#notices(record, warnings) },
      ];
    });
  }

  view(caller: Caller, id: string): Promise<Conversation> {
    return this.store.use(id, (record) => this.#viewOf(caller, id, record));
  }

  suggestions(caller: Caller, id: string): Promise<string[]> {
    return this.store.use(id, async (record) => {
      if (record.overBase && this.thread.source === undefined) return SUGGESTED_TURNS;
      return this.#ask(caller, id, record, (handle) => this.thread.run(caller, 'suggestions', handle));
    });
  }

  replaceFacts(caller: Caller, id: string, facts: string[]): Promise<Conversation> {
    return this.store.update(id, async (record) => {
      const [replaced, warnings] = await this.thread.run(
        { ...caller, isLong: isMuch(facts) },
        'replaceFacts',
        withoutTurns(record),
        facts,
      );
      const changed = { ...replaced, turns: record.turns };
      return [changed, await this.#viewOf(caller, id, changed, warnings)];
    });
  }

  async remove(caller: Caller, id: string): Promise<void> {
    await this.store.remove(id);
    await this.thread.run(caller, 'forget', id).catch(() => undefined);
  }
}
