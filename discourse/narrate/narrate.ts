// Running text: each sentence gets the order and the referring expressions that the ones before it call for.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError, invalid, quoted } from '../../lexicon/text/errors.js';
import { isOneOf } from '../../lexicon/text/lists.js';
import { generate } from '../../src/generate/generate.js';
import type { ExplainOptions, Sentence } from '../../src/generate/sentence.js';
import type { Meaning } from '../../src/grammar/meaning.js';
import { centersView, type DiscourseState } from '../dialogue/views.js';
import { grammarOf, type TheoryOptions } from '../../src/order/theories.js';
import { asProse } from './joining.js';
import { Narrator } from './narrator.js';
import { Reader, type Passage } from './passage.js';

export const NARRATION_STYLES = ['plain', 'prose'] as const;

export interface NarrateOptions extends TheoryOptions, ExplainOptions {
  /** `plain` keeps one sentence for each meaning, and `prose` joins them. */
  style?: (typeof NARRATION_STYLES)[number] | undefined;
}

export interface NarratedSentence extends Sentence {
  /** The numbers, from 1, of the meanings or lines that it tells. */
  from: number[];
  /** What `generate` makes it of. A sentence that is kept as it was typed has none. */
  meaning?: Meaning;
  /** With `explain`: why it has its slots and its referring expressions, and the centers after it. */
  reasons?: string[];
  centers?: DiscourseState['centers'];
}

export interface Narrative {
  /** The paragraph. */
  text: string;
  sentences: NarratedSentence[];
}

function numbered<T>(number: number | undefined, work: () => T): T {
  const result = attempt(work);
  if (result instanceof DevrikError)
    throw new DevrikError(result.code, `meaning ${number}: ${result.message}`, result.rule);
  return result;
}

function sentenceFor(
  { from, meaning, typed, warnings }: Passage,
  narrator: Narrator,
  options: ExplainOptions & { lexicon: Lexicon },
): NarratedSentence {
  const told = meaning && attempt(() => narrator.tell(meaning, typed !== undefined));
  if (!told || told instanceof DevrikError) narrator.skip();
  if (!meaning) {
    const text = typed?.text ?? '';
    return {
      text,
      order: '',
      phrases: [{ text, role: 'unread', slot: 'outside' }],
      from: [...from],
      warnings: [...warnings],
    };
  }
  const chosen = told instanceof DevrikError ? undefined : told;
  const said = chosen && attempt(() => generate(chosen.meaning, options));
  // Where the grammar has no place for what was chosen, the meaning is said as it was given.
  const [sentence, used] =
    said && !(said instanceof DevrikError) ? [said, chosen] : [generate(meaning, options), undefined];
  return {
    ...sentence,
    // A sentence in which nothing has changed keeps its own commas and capitals.
    ...(sentence.text === typed?.said && /^\P{Ll}.*[.?!]$/u.test(typed.text) && { text: typed.text }),
    from: [...from],
    meaning: used?.meaning ?? meaning,
    ...(options.explain && {
      reasons: used?.reasons.flatMap((it) => it()) ?? [],
      centers: centersView(narrator.memory.model, options.lexicon),
    }),
  };
}

/** Each input is a meaning or a line of Turkish. A meaning that names its own slots or order keeps them. */
export function narrate(meanings: readonly (Meaning | string)[], options?: NarrateOptions): Narrative {
  if (!Array.isArray(meanings)) throw invalid('narrate takes a list of meanings or sentences');
  const { style = 'plain', gloss, explain, english, semantics } = options ?? {};
  if (!isOneOf(NARRATION_STYLES, style))
    throw invalid(`${quoted(String(style))} is no style; choose from ${NARRATION_STYLES.join(', ')}`);
  const lexicon = grammarOf(options);
  const [reader, narrator] = [new Reader(meanings, lexicon), new Narrator(lexicon)];
  const passages = meanings.flatMap((it: Meaning | string, index) =>
    numbered(index + 1, () => reader.read(it, index + 1)),
  );
  const sentences = (style === 'prose' ? asProse(passages, lexicon) : passages).map((it) =>
    numbered(it.from[0], () => sentenceFor(it, narrator, { lexicon, gloss, explain, english, semantics })),
  );
  return { text: sentences.map((it) => it.text).join(' '), sentences };
}
