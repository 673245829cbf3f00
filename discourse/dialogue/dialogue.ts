// A conversation: the discourse machine and the facts, moved on one turn at a time.
import { transition, type SnapshotFrom } from 'xstate';
import * as z from 'zod';
import { lexiconOf, type LexiconOptions } from '../../lexicon/roots/built-in.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid, quoted } from '../../lexicon/text/errors.js';
import {
  explanationOf,
  phrasesOf,
  type ExplainOptions,
  type Explanation,
  type SentencePhrase,
} from '../../src/generate/sentence.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { meaningSchema } from '../../src/grammar/schema.js';
import { discourseMachine, STATES, type StateName } from '../model/machine.js';
import { emptyModel, modelSchema } from '../model/model.js';
import { propositionsOf } from '../model/statements.js';
import { STYLES, type Style } from '../plans/wording.js';
import { Facts } from '../world/facts.js';
import { loadWorld, officeWorld, type WorldSource } from '../world/world.js';
import { takeTurn } from './turn.js';
import { calendarView, reasonsFor, sentenceFor, stateView, type Appointment, type DiscourseState } from './views.js';

export interface DialogueOptions extends LexiconOptions {
  /** The built-in office, if none is given. */
  world?: WorldSource | undefined;
  style?: Style | undefined;
}

export interface Turn extends Explanation {
  answer: string;
  phrases: SentencePhrase[];
  /** What `generate` makes the answer of. A reply such as Tamam has none. */
  meaning?: Meaning;
  /** What the user's words were read as, where letters or a space had to be put in. */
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

export class Dialogue {
  readonly #facts: Facts;
  readonly #style: Style;
  readonly #lexicon: Lexicon;
  #snapshot: SnapshotFrom<typeof discourseMachine>;

  /** @internal */
  constructor(world: Facts, style: Style, lexicon: Lexicon, saved?: SavedDialogue) {
    [this.#facts, this.#style, this.#lexicon] = [new Facts(world), style, lexicon];
    this.#snapshot = discourseMachine.resolveState({
      value: saved?.state ?? 'idle',
      context: saved?.model ?? emptyModel(),
    });
    for (const it of saved?.withdrawn.flatMap((meaning) => propositionsOf(meaning, lexicon)) ?? [])
      this.#facts.withdraw(it);
    for (const it of saved?.added.flatMap((meaning) => propositionsOf(meaning, lexicon)) ?? []) this.#facts.state(it);
  }

  /** Answers a question or takes in a statement. A turn that is not understood throws, and changes nothing. */
  say(text: string, options: ExplainOptions = {}): Turn {
    const { value: state, context: model } = this.#snapshot;
    const setting = { state, model, facts: this.#facts, lexicon: this.#lexicon, style: this.#style };
    const { reply, events, stated, ...notes } = takeTurn(text, setting);
    for (const event of events) [this.#snapshot] = transition(discourseMachine, this.#snapshot, event);
    for (const proposition of stated) this.#facts.state(proposition);
    const isSentence = typeof reply !== 'string';
    const phrases: SentencePhrase[] = isSentence
      ? phrasesOf(reply)
      : [{ text: reply.slice(0, -1), role: 'reply', slot: 'outside' }];
    return {
      answer: isSentence ? reply.text : reply,
      phrases,
      ...(isSentence && { meaning: reply.form.term.source }),
      ...notes,
      ...(isSentence && explanationOf(reply, options)),
      ...(options.explain && { reasons: reasonsFor(phrases), discourse: this.discourse() }),
    };
  }

  discourse(): DiscourseState {
    return stateView(this.#snapshot.value, this.#snapshot.context, this.#lexicon);
  }

  /** What holds now, as sentences: the world's facts first, up to the limit. */
  facts(limit = Infinity): string[] {
    const sentences: string[] = [];
    for (const { clause } of this.#facts.all()) if (sentences.push(sentenceFor(clause, this.#lexicon)) >= limit) break;
    return sentences;
  }

  calendar(): Appointment[] {
    return calendarView(this.#facts, this.#lexicon);
  }

  /** @internal */
  save(): SavedDialogue {
    return { state: this.#snapshot.value satisfies StateName, model: this.#snapshot.context, ...this.#facts.changes() };
  }
}

export function createDialogue(options: DialogueOptions = {}): Dialogue {
  const { world, style = 'full' } = options;
  if (!STYLES.includes(style)) throw invalid(`${quoted(String(style))} is no style; choose from ${STYLES.join(', ')}`);
  const lexicon = lexiconOf(options);
  return new Dialogue(world === undefined ? officeWorld(lexicon) : loadWorld(world, lexicon), style, lexicon);
}
