// The conversations that are open, over the one shared world. A stored record is the truth, and these only a cache of it.
import { Dialogue, type SavedDialogue, type Turn } from '../../discourse/dialogue/dialogue.js';
import type { Appointment, DiscourseState } from '../../discourse/dialogue/views.js';
import { loadingWorld, openingWorld } from '../../discourse/load/load.js';
import type { WorldFile, WorldSource } from '../../discourse/load/sources.js';
import { emptyModel } from '../../discourse/model/model.js';
import type { Steps } from '../../discourse/world/steps.js';
import type { World } from '../../discourse/world/world.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { changeBetween, type Change } from '../storage/change.js';
import { newEpoch, RECORD_FORMAT, type ConversationRecord } from '../storage/record.js';
import { underTheory } from './theory.js';

export interface ConversationView {
  facts: string[];
  /** There are more facts than are listed. */
  moreFacts: boolean;
  calendar: Appointment[];
  discourse: DiscourseState;
}

export interface Opening extends Pick<ConversationRecord, 'overBase' | 'style' | 'assume' | 'theory'> {
  sentences: string[];
  files: WorldFile[];
}

/** A conversation as it is after so many turns. */
export interface Handle {
  id: string;
  epoch: string | undefined;
  turns: number;
}

interface Open extends Handle {
  dialogue: Dialogue;
  saved: SavedDialogue;
  /** Its own facts and cells. */
  size: number;
}

const MAX_LISTED = 1000;
/** A conversation's own tables are stored with it. */
const MAX_OWN_CELLS = 20_000;
const [MAX_OPEN, MAX_OPEN_SIZE] = [500, 100_000];

export class Dialogues {
  /** The one that was used longest ago first. */
  readonly #open = new Map<string, Open>();
  #size = 0;

  constructor(readonly base: World) {}

  forget(id: string): void {
    this.#size -= this.#open.get(id)?.size ?? 0;
    this.#open.delete(id);
  }

  #keep(open: Open): void {
    this.forget(open.id);
    for (const id of this.#open.keys()) {
      if (this.#open.size < MAX_OPEN && this.#size + open.size <= MAX_OPEN_SIZE) break;
      this.forget(id);
    }
    this.#open.set(open.id, open);
    this.#size += open.size;
  }

  /** Nothing if it is not open, or has had a turn that was not stored. */
  #find({ id, epoch, turns }: Handle): Open | undefined {
    const open = this.#open.get(id);
    if (!open || open.epoch !== epoch || open.turns !== turns) return undefined;
    this.#keep(open);
    return open;
  }

  *open(handle: Handle, record: ConversationRecord): Steps<SavedDialogue> {
    const { world: facts, tables, vocabulary, overBase, style, assume, theory, dialogue: stored } = record;
    const lexicon = underTheory(this.base.lexicon, theory);
    const world = yield* openingWorld({ facts, tables, vocabulary }, lexicon, overBase ? this.base : undefined);
    const dialogue = yield* Dialogue.opening(world, { style, assume }, stored);
    const saved = dialogue.save();
    const size = tables.reduce((sum, it) => sum + it.rows.length * it.header.length, facts.length + saved.added.length);
    this.#keep({ ...handle, dialogue, saved, size });
    return saved;
  }

  *#ownWorld(
    source: WorldSource,
    overBase: boolean,
  ): Steps<
    [Pick<ConversationRecord, 'world' | 'tables' | 'vocabulary' | 'overBase'>, withdrawn: Meaning[], warnings: string[]]
  > {
    const { notes, save, world } = yield* loadingWorld(
      source,
      this.base.lexicon,
      overBase ? this.base : undefined,
      MAX_OWN_CELLS,
    );
    const { facts, tables, vocabulary } = save();
    return [{ world: facts, tables, vocabulary, overBase }, world.facts.changes().withdrawn, notes.warnings];
  }

  *start(
    id: string,
    { sentences, files, overBase, ...settings }: Opening,
  ): Steps<[ConversationRecord, warnings: string[]]> {
    underTheory(this.base.lexicon, settings.theory);
    const [own, withdrawn, warnings] = yield* this.#ownWorld([...sentences, ...files], overBase);
    const dialogue: SavedDialogue = { state: 'idle', model: emptyModel(), added: [], withdrawn };
    const record: ConversationRecord = {
      format: RECORD_FORMAT,
      epoch: newEpoch(),
      ...settings,
      ...own,
      dialogue,
      turns: [],
    };
    return [{ ...record, dialogue: yield* this.open({ id, epoch: record.epoch, turns: 0 }, record) }, warnings];
  }

  /** The sentences become all that is true. What has been said stays, but an offer may no longer stand. */
  *replaceFacts(record: ConversationRecord, sentences: string[]): Steps<[ConversationRecord, warnings: string[]]> {
    const { state, model } = record.dialogue;
    const dialogue = { state: state === 'offering' ? 'idle' : state, model: { ...model, offer: null } } as const;
    const [own, , warnings] = yield* this.#ownWorld(sentences, false);
    const { vocabulary } = record;
    return [
      { ...record, ...own, epoch: newEpoch(), vocabulary, dialogue: { ...dialogue, added: [], withdrawn: [] } },
      warnings,
    ];
  }

  turn(
    handle: Handle,
    text: string,
    explain: boolean | undefined,
  ): [Turn & { discourse: DiscourseState }, Change] | undefined {
    const open = this.#find(handle);
    if (!open) return undefined;
    const { dialogue, saved: before } = open;
    const turn = dialogue.say(text, { gloss: true, explain });
    [open.saved, open.turns] = [dialogue.save(), open.turns + 1];
    return [{ ...turn, discourse: turn.discourse ?? dialogue.discourse() }, changeBetween(before, open.saved)];
  }

  suggestions(handle: Handle): string[] | undefined {
    return this.#find(handle)?.dialogue.suggestions();
  }

  view(handle: Handle): ConversationView | undefined {
    const { dialogue } = this.#find(handle) ?? {};
    if (!dialogue) return undefined;
    const facts = dialogue.facts(MAX_LISTED + 1);
    return {
      facts: facts.slice(0, MAX_LISTED),
      moreFacts: facts.length > MAX_LISTED,
      calendar: dialogue.calendar().slice(0, MAX_LISTED),
      discourse: dialogue.discourse(),
    };
  }
}
