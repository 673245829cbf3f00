// A conversation: the discourse machine and the facts, moved on one turn at a time.
import { transition, type SnapshotFrom } from 'xstate';
import * as z from 'zod';
import { OFFICE_WORLD } from '../../lexicon/data/office.js';
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import {
  explanationOf,
  phrasesOf,
  type ExplainOptions,
  type Explanation,
  type SentencePhrase,
} from '../../src/generate/sentence.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { meaningSchema } from '../../src/grammar/schema.js';
import { withWarnings } from '../../src/render/choice.js';
import { loadingWorld } from '../load/load.js';
import type { LineReading, LoadNotes } from '../load/notes.js';
import type { WorldSource } from '../load/sources.js';
import { discourseMachine, STATES, type StateName } from '../model/machine.js';
import { emptyModel, modelSchema, type Model } from '../model/model.js';
import { firstOf } from '../plans/denial.js';
import { MAX_REASONS } from '../plans/plan.js';
import { STYLES, type Style } from '../plans/wording.js';
import { cellClauses } from '../world/holdings.js';
import { finished, type Steps } from '../world/steps.js';
import { applyUpdate } from '../world/updates.js';
import { ASSUMPTIONS, World, type Assumption } from '../world/world.js';
import { grammarOf, type TheoryOptions } from '../../src/order/theories.js';
import { textOfClause } from './answering.js';
import type { Outcome, Status } from './outcome.js';
import { suggestionsFor } from './suggestions.js';
import { takeTurn } from './turn.js';
import { calendarView, reasonsFor, stateView, type Appointment, type DiscourseState } from './views.js';

export interface DialogueOptions extends TheoryOptions {
  /** The built-in office, if none is given. */
  world?: WorldSource | undefined;
  style?: Style | undefined;
  /** What the absence of a fact means: `listed` by default, and `closed` in the built-in office. */
  assume?: Assumption | undefined;
}

export interface Turn extends Explanation {
  answer: string;
  status: Status;
  /** Of an answer: the facts that it rests on. */
  because?: string[];
  /** Of a statement: the facts that no longer hold. */
  replaced?: string[];
  phrases: SentencePhrase[];
  /** What `generate` makes the answer of. A reply such as Tamam has none. */
  meaning?: Meaning;
  /** What the user's words were read as, where a word was spelled otherwise or left out. */
  readAs?: string;
  warnings?: string[];
  /** With `explain`: why each phrase stands where it does, and the discourse state after the turn. */
  reasons?: string[];
  discourse?: DiscourseState;
}

/** A conversation in our own terms. An XState snapshot has no version, and so is never stored. */
export const savedDialogueSchema = z.object({
  state: z.enum(STATES),
  model: modelSchema,
  added: z.array(meaningSchema),
  withdrawn: z.array(meaningSchema),
});

export type SavedDialogue = z.infer<typeof savedDialogueSchema>;

export interface DialogueSettings {
  readonly style: Style;
  readonly assume: Assumption;
  readonly notes?: LoadNotes | undefined;
}

export class Dialogue {
  /** Each guess that was made in reading the world, with its file and line. */
  readonly warnings: readonly string[];
  readonly #world: World;
  readonly #settings: DialogueSettings;
  #snapshot: SnapshotFrom<typeof discourseMachine>;

  /** @internal */
  constructor(world: World, settings: DialogueSettings) {
    this.#world = new World(world.lexicon, {}, world);
    [this.#settings, this.warnings] = [settings, settings.notes?.warnings ?? []];
    this.#snapshot = discourseMachine.resolveState({ value: 'idle', context: emptyModel() });
  }

  /** @internal One that goes on from where it was saved. */
  static *opening(world: World, settings: DialogueSettings, saved: SavedDialogue): Steps<Dialogue> {
    const dialogue = new Dialogue(world, settings);
    dialogue.#snapshot = discourseMachine.resolveState({ value: saved.state, context: saved.model });
    yield* dialogue.#world.restoring(saved);
    return dialogue;
  }

  #outcomeOf(text: string, state: StateName, model: Model): Outcome {
    const { style, assume } = this.#settings;
    return takeTurn(text, { state, model, world: this.#world, lexicon: this.#world.lexicon, style, assume });
  }

  #sentences(clauses: Iterable<Clause>): string[] {
    return [...new Set([...clauses].map((it) => textOfClause(it, this.#world.lexicon)))];
  }

  /** Answers a question or takes in a statement. A turn that is not understood throws, and changes nothing. */
  say(text: string, options: ExplainOptions = {}): Turn {
    const { status, reply, events, update, because, readAs, warnings } = this.#outcomeOf(
      text,
      this.#snapshot.value,
      this.#snapshot.context,
    );
    const gone = update?.withdrawn.filter(({ key }) => !update.added.some((it) => it.key === key)) ?? [];
    const replaced = this.#sentences(
      new Set([...gone.map((it) => it.clause), ...(gone.length > 0 ? [] : (update?.replaced ?? []))]),
    );
    const reasons = because && this.#sentences(new Set(because.slice(0, MAX_REASONS)));
    for (const event of events) [this.#snapshot] = transition(discourseMachine, this.#snapshot, event);
    if (update) applyUpdate(update, this.#world);
    const isSentence = typeof reply !== 'string';
    const phrases: SentencePhrase[] = isSentence
      ? phrasesOf(reply)
      : [{ text: reply.slice(0, -1), role: 'reply', slot: 'outside' }];
    return {
      answer: isSentence ? reply.text : reply,
      status,
      ...(reasons && { because: reasons }),
      ...(replaced.length > 0 && { replaced }),
      phrases,
      ...(isSentence && { meaning: reply.form.term.source }),
      ...(readAs !== undefined && { readAs }),
      ...withWarnings([...new Set(warnings)]),
      ...(isSentence && explanationOf(reply, options)),
      ...(options.explain && { reasons: reasonsFor(phrases), discourse: this.discourse() }),
    };
  }

  discourse(): DiscourseState {
    return stateView(this.#snapshot.value, this.#snapshot.context, this.#world.lexicon);
  }

  /** What holds now, as sentences: the cells of its tables first, then the world's facts, up to the limit. */
  facts(limit = Infinity): string[] {
    const cells = firstOf(cellClauses(this.#world), limit);
    const stated = cells.length < limit ? firstOf(this.#world.facts.all(), limit - cells.length) : [];
    return [...cells, ...stated.map((it) => it.clause)].map((it) => textOfClause(it, this.#world.lexicon));
  }

  calendar(): Appointment[] {
    return calendarView(this.#world.facts, this.#world.lexicon);
  }

  /** How each line, column and template of the world was understood. */
  check(): LineReading[] {
    return this.#settings.notes?.readings.map((reading) => reading()) ?? [];
  }

  /** A few questions that the world can answer. */
  suggestions(): string[] {
    return suggestionsFor(this.#world, (question) => {
      const outcome = attempt(() => this.#outcomeOf(question, 'idle', emptyModel()));
      return !(outcome instanceof DevrikError) && outcome.status === 'answered' && !outcome.isWeak;
    });
  }

  /** @internal */
  save(): SavedDialogue {
    return {
      state: this.#snapshot.value satisfies StateName,
      model: this.#snapshot.context,
      ...this.#world.facts.changes(),
    };
  }
}

export function checkedChoice<T extends string>(value: T, choices: readonly T[], name: string): T {
  if (!choices.includes(value))
    throw invalid(`${quoted(String(value))} is no ${name}; choose from ${choices.join(', ')}`);
  return value;
}

export function createDialogue(options: DialogueOptions = {}): Dialogue {
  const { world: source, style = 'full', assume = source === undefined ? 'closed' : 'listed' } = options;
  const settings = {
    style: checkedChoice(style, STYLES, 'style'),
    assume: checkedChoice(assume, ASSUMPTIONS, 'assumption'),
  };
  const lexicon = grammarOf(options);
  const { world, notes } = finished(loadingWorld(source === undefined ? OFFICE_WORLD : source, lexicon));
  return new Dialogue(world, { ...settings, notes });
}
