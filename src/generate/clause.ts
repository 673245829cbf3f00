// Generates a clause: its head, its phrases, and then what embeds it or stands around it.
import { tenseOf } from '../../lexicon/morphology/paradigm.js';
import { invalid } from '../../lexicon/text/errors.js';
import { grammarWord, type Builder, type BuildOptions } from '../grammar/builder.js';
import { withPhrases } from '../grammar/clause/arrangement.js';
import { subordinatorOf } from '../grammar/clause/embedding.js';
import { coordinate } from '../grammar/conjunctions.js';
import { structureOf, violationsOf, type Constituent, type Structure } from '../grammar/order/structure.js';
import type { Clause } from '../grammar/schema.js';
import { expressing, Sign, withComma } from '../grammar/sign.js';
import type { Event, Joined, Term } from '../grammar/terms.js';
import { generatePhrase } from './phrase.js';
import { shift, word } from './sign.js';
import { join } from './steps.js';
import { endsInNegative, finiteEnding, headStem, separateCopula, withEnding } from './verb.js';

function outside(sign: Sign, role: string): Sign {
  sign.label = { role, slot: 'outside' };
  return sign;
}

/** What stands outside the information structure: a connective, a vocative, an interjection, a tag. */
function framed(clause: Sign, source: Clause, vocative: Term | undefined, context: Builder): Sign {
  const { connective, interjection, tag, order } = source;
  let sign = clause;
  if (tag !== undefined) {
    const root = grammarWord(context, tag, 'conjunction');
    sign = join(sign, outside(root.traits.comma ? withComma(word(root, 'tag'), 'before') : word(root, 'tag'), 'tag'));
  }
  if (vocative) {
    const phrase = outside(generatePhrase(vocative, context), 'vocative');
    sign =
      order?.at(-1) === 'vocative'
        ? join(sign, withComma(shift(phrase, 'lateVocative'), 'before'))
        : join(withComma(shift(phrase, 'vocative'), 'after'), sign);
  }
  if (connective !== undefined)
    sign = join(outside(word(grammarWord(context, connective, 'conjunction'), 'connective'), 'connective'), sign);
  if (interjection === undefined) return sign;
  return join(
    withComma(outside(word(grammarWord(context, interjection, 'interjection'), 'opener'), 'interjection'), 'after'),
    sign,
  );
}

function headOf(event: Event, context: Builder, { suspended }: BuildOptions): Sign {
  const stem = headStem(event, context);
  const { separate } = event.source;
  if (event.embedding === 'finite' && !suspended) return withEnding(stem, finiteEnding(event), event, context);
  if (!suspended && !event.kind.tensed) return stem;
  const tensed = event.tense ? context.attachAll(stem, [tenseOf({ tense: event.tense }, endsInNegative(event))]) : stem;
  return separate && !suspended ? separateCopula(tensed, context) : tensed;
}

/** The phrases that this clause takes out of its embedded clauses, or focuses inside them. */
function contextWithin(structure: Structure, context: Builder): Builder {
  const escaped = [...structure.topic, ...structure.neutral, ...structure.focus, ...structure.background].filter(
    (it) => it.chain.length > 1,
  );
  if (escaped.length === 0 && structure.focused.length <= structure.focus.length) return context;
  return context.within({
    escaped: [...context.escaped, ...escaped.map((it) => it.dependent)],
    focused: [...context.focused, ...structure.focused],
  });
}

export function generateEvent(event: Event, outer: Builder, options: BuildOptions = {}): Sign {
  const structure = options.structure ?? structureOf(event, event.source, outer);
  outer.violations.push(...violationsOf(event, structure));
  outer.clauses.push({ event, structure, outside: outer });
  const context = contextWithin(structure, outer);
  const stranded = event.embedding === 'finite' ? [] : structure.background;
  const inner = stranded.length > 0 ? { ...structure, background: [] } : structure;
  const clause = withPhrases(headOf(event, context, options), event, inner, context, options.prefix ?? '');
  // No rule puts a phrase after a subordinate verb. Such a string is made only to be refused, or as a bad stimulus.
  const strand = (sign: Sign, { dependent }: Constituent): Sign =>
    new Sign(sign.category, '*', sign, generatePhrase(dependent.term, context));
  return expressing(event, stranded.reduce(strand, embedded(clause, event, context, options)));
}

function embedded(clause: Sign, event: Event, context: Builder, options: BuildOptions): Sign {
  if (event.embedding === 'finite')
    return options.suspended ? clause : framed(clause, event.source, event.vocative, context);
  const subordinator = subordinatorOf(event);
  return subordinator ? subordinator.build(clause, event, context, options) : clause;
}

export const generateClauses = (joined: Joined, context: Builder, outer = ''): Sign =>
  expressing(joined, coordinateClauses(joined, context, outer));

function coordinateClauses(joined: Joined, context: Builder, outer: string): Sign {
  const { conjuncts, suspended, source = {} } = joined;
  const signs = conjuncts.map((it, index) => {
    const prefix = `${outer}and.${index}.`;
    return it.type === 'event'
      ? generateEvent(it, context, { prefix, suspended })
      : generateClauses(it as Joined, context, prefix);
  });
  const joining = {
    listsByComma: !suspended,
    afterComma: (right: Sign) => shift(right, 'juxtaposed'),
    comitative: (left: Sign) => context.shift(left, []),
  };
  if (!suspended) return framed(coordinate(joined, signs, context, joining), source, undefined, context);
  const last = conjuncts.at(-1) as Event;
  if (
    conjuncts.some((it) => it.type !== 'event' || (it.tense && tenseOf({ tense: it.tense }).suffix.place !== 'tense'))
  )
    throw invalid('suffixes cannot be suspended after the past, the conditional, the optative or the imperative');
  const shared = finiteEnding(last).slice(last.tense ? 1 : 0);
  return framed(
    withEnding(coordinate(joined, signs, context, joining), shared, last, context),
    source,
    undefined,
    context,
  );
}
