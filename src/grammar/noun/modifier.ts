// What modifies a noun: a phrase or a word. A record compiles to both directions when it is loaded.
import { MODIFIABLE } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Semantics } from '../../../lexicon/data/semantics.js';
import { listed, unlisted } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import type { Construction } from '../construction.js';
import type { Draft, PhraseField } from '../draft.js';
import { oneField, type Fields, type Holds } from '../fields.js';
import type { NounPhrase, Phrase } from '../meaning.js';
import type { Reader } from '../reader.js';
import type { Scope, Use } from '../scope.js';
import type { Sign } from '../sign.js';
import type { Layer, Nominal, NounModifier, Term } from '../terms.js';

export interface AnyNounModifier extends Construction {
  readonly field: string;
  readonly layer: Layer;
  /** Its place among the others of its layer, from the left. */
  readonly rank: number;
  readonly relation: string;
  /** It gives such a head the third-person possessive, with no possessor meant. */
  readonly marks?: (head: Root | undefined) => boolean;
  resolve(phrase: NounPhrase, head: Root | undefined, scope: Scope): NounModifier[];
  /** The noun with this modifier on it. */
  build(host: Sign, modifier: NounModifier, nominal: Nominal, builder: Builder): Sign;
  read?(draft: Draft, phrase: NounPhrase, reader: Reader): void;
  /** The modifier as a noun, where there is no other: okuyanlar, evdekiler. */
  standIn?(term: Term, nominal: Nominal, builder: Builder): Sign;
}

export interface NounModifierRecord<Values> extends AnyNounModifier {
  readonly field: keyof Values & string;
  readonly fields: Fields<Values>;
}

type Stated = Pick<AnyNounModifier, 'layer' | 'rank' | 'relation' | 'examples'> &
  Partial<Omit<AnyNounModifier, 'field' | 'fields' | 'resolve' | 'build'>>;

interface PhraseRecord<Values> extends Stated {
  readonly field: keyof Values & PhraseField<NounPhrase>;
  readonly schema: Holds<Values[keyof Values]>;
  /** The case of its phrase, and what else that is there for. One use serves both directions. */
  readonly use: Use;
  /** Those of the field's phrases that are this construction's, where another shares the field. */
  readonly select?: (phrase: NounPhrase) => Phrase[];
  /** In place of resolving by `use`. */
  readonly termOf?: (phrase: Phrase, head: Root | undefined, scope: Scope) => Term;
  /** The sign of its phrase, before a silent sign makes a modifier of it. */
  readonly signOf?: (term: Term, builder: Builder) => Sign;
  /** In place of putting that modifier before the noun. */
  readonly join?: (host: Sign, term: Term, nominal: Nominal, builder: Builder) => Sign | undefined;
}

export function nounModifier<Values>(record: PhraseRecord<Values>): NounModifierRecord<Values> {
  const { field, schema, use, layer, relation, name = field, silent = [], select, termOf, signOf, join } = record;
  return {
    name,
    fields: oneField(field, schema),
    resolve: (phrase, head, scope) =>
      (select?.(phrase) ?? listed<Phrase>(phrase[field])).map((it) => {
        return { construction: name, field, layer, relation, term: termOf?.(it, head, scope) ?? scope.phrase(it, use) };
      }),
    build(host, modifier, nominal, builder) {
      if (!('term' in modifier)) return host;
      const { term } = modifier;
      return (
        join?.(host, term, nominal, builder) ??
        builder.modify(signOf?.(term, builder) ?? builder.phrase(term), silent, host)
      );
    },
    read({ fields }, phrase, reader) {
      const drafts = listed<Draft | string>(fields[field]);
      const parts = drafts.map((it) => (typeof it === 'string' ? it : reader.phrase(it, use)));
      if (parts.length > 0) Object.assign(phrase, { [field]: unlisted(parts) });
    },
    ...record,
  };
}

interface WordRecord<Field extends NounModifier['field']> extends Stated {
  readonly field: Field;
  readonly rootOf: (phrase: NounPhrase, head: Root | undefined, scope: Scope) => Root | undefined;
  /** What its word says. */
  readonly semantics: (root: Root) => Semantics;
}

export function wordModifier<const Field extends NounModifier['field']>(
  record: WordRecord<Field>,
): AnyNounModifier & { field: Field } {
  const { field, layer, relation, rootOf, semantics } = record;
  return {
    name: field,
    resolve(phrase, head, scope) {
      const root = rootOf(phrase, head, scope);
      return root ? [{ construction: field, field, layer, relation, root }] : [];
    },
    build: (host, modifier, _, builder) =>
      'root' in modifier ? builder.join(builder.word(modifier.root, semantics(modifier.root)), host) : host,
    ...record,
  };
}

/** A word whose lemma, or number, is the value of a field. */
export function wordField<Values>(
  record: WordRecord<keyof Values & keyof NounPhrase & keyof Semantics> & {
    readonly schema: Holds<Values[keyof Values]>;
  },
): NounModifierRecord<Values> {
  return { ...wordModifier(record), fields: oneField(record.field, record.schema), copies: [record.field] };
}

/** The category of what stands before a noun that can have adjectives. */
export const BEFORE_NOUN = `N@num/N@num[${MODIFIABLE}]:^`;
