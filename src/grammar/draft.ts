// A draft: the semantics of a derivation, before a meaning is read from it.
import type { Root } from '../../lexicon/data/root.js';
import type { Case, Semantics } from '../../lexicon/data/semantics.js';
import type { Clause, Modifier, NounPhrase } from './meaning.js';

type Items<Value> = Value extends (infer Item)[] ? Item : never;
type FieldsIn<Value> = Value extends unknown[] ? FieldsIn<Items<Value>> : Value extends object ? keyof Value : never;

/** The fields of a kind of phrase that hold phrases. Whatever holds a phrase can hold a clause. */
export type PhraseField<Host> = {
  [Field in keyof Host]-?: 'verb' extends FieldsIn<Host[Field]> ? Field : never;
}[keyof Host];

type Drafted<Host> = { [Field in PhraseField<Host>]?: [Items<Host[Field]>] extends [never] ? Draft : Draft[] };

type Parts = Drafted<Omit<NounPhrase, 'adjectives'>> & Drafted<Omit<Clause, 'and'>> & Drafted<Modifier>;

/** What its signs say, and the phrases that their links have put in it. */
export interface DraftFields extends Omit<Semantics, 'adjectives'>, Parts {
  adjectives?: (Draft | string)[];
  participle?: Clause['participle'];
}

/** Phrases that were coordinated with some of a clause's own, and share its verb. */
export interface Remnants {
  readonly phrases: Draft[];
  /** Those that they were coordinated with; none if they follow the whole clause. */
  readonly twins: Draft[] | undefined;
  readonly conjunction: string | undefined;
}

export interface Draft {
  readonly fields: DraftFields;
  /** The word of its head. */
  readonly at: number;
  readonly root: Root | undefined;
  /** Its fields in the order in which they were attached, from left to right. */
  readonly sequence: string[];
  /** Phrases of its embedded clauses that stand among its own, by their paths. */
  readonly guests: Placed[];
  /** It stands in a higher clause than its own. */
  escaped: boolean;
  /** The phrases of a cluster. */
  members: Draft[] | undefined;
  remnants: Remnants | undefined;
}

/** A phrase with its path in a clause: `object`, `adjuncts.0`. */
export type Placed = [path: string, draft: Draft];

/** Thrown where a derivation says one thing twice, as with two determiners. It has no reading. */
export const CLASH = new Error('two values for one field');

export function isClauseDraft({ fields }: Draft): boolean {
  const first = fields.and?.[0];
  return (fields.verb ?? fields.predicate) !== undefined || (first !== undefined && isFiniteDraft(first));
}

export const isFiniteDraft = (draft: Draft): boolean =>
  isClauseDraft(draft) && !(draft.fields.form ?? draft.fields.gap ?? draft.fields.converb);

export function isModifierDraft({ fields }: Draft): boolean {
  const { adjective, adverb, postposition, having, lacking, measuring } = fields;
  const first = fields.and?.[0];
  return (
    (adjective ?? adverb ?? postposition ?? having ?? lacking ?? measuring) !== undefined ||
    (first !== undefined && isModifierDraft(first))
  );
}

export function caseOfDraft({ fields }: Draft): Case {
  const last = fields.and?.at(-1);
  return fields.case ?? (last ? caseOfDraft(last) : 'nom');
}

/** It has a possessive suffix, and no genitive to go with it. */
export const hasOpenPossessive = ({ fields, root }: Draft): boolean =>
  fields.owner !== undefined && fields.possessor === undefined && root?.pos !== 'verb';

/** Gives a meaning what signs say in a meaning's own terms, in the order in which they said it. */
export function copy(
  { fields }: Draft,
  meaning: Partial<Record<keyof DraftFields, unknown>>,
  names: ReadonlySet<keyof DraftFields>,
): void {
  let name: keyof DraftFields;
  for (name in fields) if (names.has(name) && fields[name] !== undefined) meaning[name] = fields[name];
}
