// What stands around a finite clause, outside its information structure.
import { WHOLE } from '../../../lexicon/data/features.js';
import type { PartOfSpeech, Root, Trait } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import type { Feature } from '../../../lexicon/data/weights.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { aside } from '../aside.js';
import { grammarWord, type Builder } from '../builder.js';
import {
  afterPause,
  clauseWord,
  copiedBy,
  isPause,
  silentSign,
  type Construction,
  type SilentSign,
} from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds, oneField, type Fields, type Holds } from '../fields.js';
import type { Clause, Phrase } from '../meaning.js';
import { particles } from '../particles.js';
import type { Reader } from '../reader.js';
import { closedWord, NOMINATIVE, type Scope } from '../scope.js';
import { labelled, withComma, type Sign } from '../sign.js';
import type { Event, Joined } from '../terms.js';

export interface Peripheral<Values = object> extends Construction<Values> {
  readonly fields: Fields<Values>;
  resolve(host: Event | Joined, scope: Scope): void;
  /** The clause with this on it, if its meaning has this. */
  build(clause: Sign, host: Event | Joined, builder: Builder): Sign;
}

interface WordRecord<Values> extends Pick<Construction, 'examples'> {
  readonly field: keyof Values & keyof Clause & keyof Semantics;
  readonly schema: Holds<Values[keyof Values]>;
  readonly pos: PartOfSpeech;
  /** The words of that class that can be it, if not all. */
  readonly trait?: Trait;
  readonly category: string;
  readonly features?: Feature[];
  /** Whether a comma sets the word off. */
  readonly comma?: (root: Root) => boolean;
}

function peripheralWord<Values>({
  field,
  schema,
  pos,
  trait,
  category,
  features = [],
  comma,
  examples,
}: WordRecord<Values>): Peripheral<Values> {
  const follows = category.startsWith('S\\');
  const lemmaIn = ({ source }: Event | Joined): string | undefined => {
    const lemma: unknown = source?.[field];
    return typeof lemma === 'string' ? lemma : undefined;
  };
  return {
    name: field,
    examples,
    fields: oneField(field, schema),
    copies: [field],
    words: {
      [pos]: ({ lemma, traits }: Root) =>
        !trait || traits[trait] ? [clauseWord(category, { [field]: lemma }, ...features)] : [],
    },
    resolve(host, scope) {
      const lemma = lemmaIn(host);
      if (lemma !== undefined) closedWord(scope, lemma, pos, trait);
    },
    build(clause, host, builder) {
      const lemma = lemmaIn(host);
      if (lemma === undefined) return clause;
      const root = grammarWord(builder, checkedWord(lemma), pos);
      const word = labelled(builder.word(root, { [field]: root.lemma }, clause), { role: field, slot: 'outside' });
      if (comma?.(root)) withComma(word, follows ? 'before' : 'after');
      return follows ? builder.join(clause, word) : builder.join(word, clause);
    },
  };
}

const tag: Peripheral<{ tag: string }> = peripheralWord({
  field: 'tag',
  schema: described(holds.lemma, 'A closing particle: ki, ya, değil mi'),
  pos: 'conjunction',
  trait: 'tag',
  category: 'S\\S@=person[joined=no]:^',
  features: ['periphery.tag'],
  comma: ({ traits }) => Boolean(traits.comma),
  examples: ['Bunu biliyorsun, değil mi?'],
});

const connective: Peripheral<{ connective: string }> = peripheralWord({
  field: 'connective',
  schema: holds.lemma,
  pos: 'conjunction',
  trait: 'connective',
  category: 'S/S@=person[joined=no]:^',
  examples: ['Ama Elif gelmedi.'],
});

const interjection: Peripheral<{ interjection: string }> = peripheralWord({
  field: 'interjection',
  schema: holds.lemma,
  pos: 'interjection',
  category: 'S/S@=person:^',
  features: ['periphery.interjection'],
  comma: () => true,
  examples: ['Evet, Elif geldi.'],
});

/** Beside a verb of the first or third person, the phrase is likelier something else. */
function addressing(name: string, slash: string, cue: SilentSign['cue']): SilentSign[] {
  const sign = (persons: string, feature: Feature): SilentSign => {
    const category = `(S${slash}S@=person[person=${persons}, joined=no]:^)\\N[case=nom, ${WHOLE}, kind=name|person]:vocative`;
    return { ...silentSign(name, category, feature), cue };
  };
  return [sign('2s|2p|1p', 'periphery.vocative'), sign('1s|3s|3p', 'periphery.vocative-apart')];
}

const EARLY = addressing('vocative', '/', ({ after }) => isPause(after));
const LATE = addressing('lateVocative', '\\', (span) => afterPause(span) && span.after !== undefined);

const vocative: Peripheral<{ vocative: Phrase }> = {
  name: 'vocative',
  fields: { vocative: holds.phrase },
  silent: [...EARLY, ...LATE],
  examples: ['Elif, buraya gel!', 'Buraya gel, Elif!'],
  resolve(host, scope) {
    if (host.type === 'event' && host.source.vocative !== undefined)
      host.vocative = scope.phrase(host.source.vocative, NOMINATIVE);
  },
  build(clause, host, builder) {
    if (host.type !== 'event' || !host.vocative) return clause;
    const phrase = labelled(builder.phrase(host.vocative), { role: 'vocative', slot: 'outside' });
    const isLate = host.source.order?.at(-1) === 'vocative';
    const signs = (isLate ? LATE : EARLY).slice(['2s', '2p', '1p'].includes(host.person) ? 0 : 1);
    return isLate
      ? builder.join(clause, withComma(builder.shift(phrase, signs), 'before'))
      : builder.join(withComma(builder.shift(phrase, signs), 'after'), clause);
  },
};

/** Gives the paths that a vocative adds to the end of the clause's order. */
export function readVocative({ fields, at }: Draft, clause: Clause, reader: Reader): string[] {
  if (!fields.vocative) return [];
  clause.vocative = reader.phrase(fields.vocative, NOMINATIVE);
  return fields.vocative.at > at ? ['vocative'] : [];
}

/** From the clause outward. */
export const PERIPHERY = [tag, vocative, connective, interjection] as const;

export const PERIPHERAL_COPIES = copiedBy(...PERIPHERY, particles, aside);

const FIELDS = new Set(PERIPHERY.flatMap((it) => Object.keys(it.fields)));

/** Few clauses are, and to go through a meaning's own fields is faster than to ask it for each of these. */
function isSurrounded({ source }: Event | Joined): boolean {
  for (const field in source) if (FIELDS.has(field)) return true;
  return false;
}

export function resolvePeriphery(host: Event | Joined, scope: Scope): void {
  if (isSurrounded(host)) for (const it of PERIPHERY) it.resolve(host, scope);
}

export const withPeriphery = (clause: Sign, host: Event | Joined, builder: Builder): Sign =>
  isSurrounded(host) ? PERIPHERY.reduce((sign, it) => it.build(sign, host, builder), clause) : clause;
