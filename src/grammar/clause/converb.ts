// A converb makes a clause an adjunct.
import type { Tense } from '../../../lexicon/data/semantics.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { followedBy, grammarWord, type Builder } from '../builder.js';
import type { SuffixSign } from '../construction.js';
import type { Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { onClause, type Subordinator } from './subordinator.js';

export interface Converb<Name extends string = string> extends Subordinator {
  /** The value of the field `converb`. */
  readonly converb: Name;
  readonly subject: 'own' | 'either' | 'mostly-shared' | 'always-shared';
}

interface ConverbRecord<Name extends string>
  extends
    Pick<Converb<Name>, 'converb' | 'examples'>,
    Partial<Omit<Converb, 'converb' | 'examples' | 'suffixes' | 'build'>> {
  readonly suffix: string;
  readonly occurs?: SuffixSign['occurs'];
  /** The word that must follow it: a postposition, as in gittikten sonra, unless `complete` supplies another. */
  readonly awaits?: string;
  readonly complete?: (converb: Sign, event: Event, builder: Builder) => Sign;
  /** The signs of what `complete` adds. */
  readonly suffixes?: readonly SuffixSign[];
}

const NOT_BEFORE_CONVERB: readonly (Tense | undefined)[] = ['past', 'optative', 'conditional', 'imperative'];

function checkTense({ source }: Event): void {
  if (NOT_BEFORE_CONVERB.includes(source.tense))
    throw invalid(`the converb "${source.converb}" cannot follow the ${source.tense}`);
}

export function converb<const Name extends string>(record: ConverbRecord<Name>): Converb<Name> {
  const { converb: name, suffix, occurs, awaits, tensed, complete, suffixes = [], ...stated } = record;
  const host = tensed ? 'S@=tense[head=verb|nominal, mood=plain]' : 'S@neg[subject=nom]';
  const category = `Adv@base[role=sentence, clause=yes, attributive=no, takes=none, awaits=${awaits ?? 'none'}]\\${host}:^`;
  return {
    name: `converb ${name}`,
    embedding: 'converb',
    relation: 'advcl',
    understood: 'above',
    subject: 'either',
    asks: 'when',
    ...(tensed && { tensed, usualTense: 'aorist', check: checkTense }),
    ...stated,
    converb: name,
    suffixes: [{ ...onClause(suffix, category, { converb: name }), occurs }, ...suffixes],
    build(clause, event, builder) {
      const sign = builder.attach(clause, { converb: name });
      if (complete) return complete(sign, event, builder);
      return awaits ? followedBy(sign, grammarWord(builder, awaits, 'postposition'), {}, builder) : sign;
    },
  };
}
