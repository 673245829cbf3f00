// The modifiers of a noun, and their order.
import type { Root } from '../../../lexicon/data/root.js';
import { isBound } from '../../../lexicon/morphology/stems.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { isOneOf } from '../../../lexicon/text/lists.js';
import type { Builder } from '../builder.js';
import type { Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { described, holds, type Holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import type { Reader } from '../reader.js';
import type { Scope } from '../scope.js';
import { isOnlyNoun } from '../shape.js';
import type { Sign } from '../sign.js';
import { LAYERS, standInOf, type Layer, type Nominal, type NounModifier } from '../terms.js';
import { adjectiveModifier } from './adjectives.js';
import { attributeModifier } from './attribute.js';
import { compoundModifier, outerCompoundModifier } from './compound.js';
import { articleModifier, countModifier, determinerModifier } from './determiners.js';
import { gradeModifier } from './grade.js';
import { limiterModifier } from './limiter.js';
import { measureModifier } from './measure.js';
import type { AnyNounModifier } from './modifier.js';
import { partitive } from './partitive.js';
import { appositiveModifier, relativeModifier } from './relative.js';
import { settingModifier } from './setting.js';
import { titleModifier } from './title.js';

/** A meaning that is read has their fields in this order. */
export const NOUN_MODIFIERS = [
  titleModifier,
  attributeModifier,
  gradeModifier,
  determinerModifier,
  countModifier,
  articleModifier,
  limiterModifier,
  adjectiveModifier,
  compoundModifier,
  outerCompoundModifier,
  settingModifier,
  measureModifier,
  relativeModifier,
  appositiveModifier,
  partitive,
] as const;

type ModifierField = (typeof NOUN_MODIFIERS)[number]['field'];

const BY_NAME = new Map<string, AnyNounModifier>(NOUN_MODIFIERS.map((it) => [it.name, it]));
const INSIDE_OUT = NOUN_MODIFIERS.toSorted(
  (a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer) || a.rank - b.rank,
);

/** The fields of the one layer whose order a meaning can change. */
const MOVABLE: readonly ModifierField[] = INSIDE_OUT.filter((it) => it.layer === 'number').map((it) => it.field);

function reordered(modifiers: NounModifier[], order: readonly string[]): NounModifier[] {
  const left = modifiers.filter((it) => it.layer === 'number');
  const names = left.map((it) => it.field);
  if (order.toSorted().join() !== names.toSorted().join())
    throw invalid(
      `the order of a noun phrase must name each of its modifiers: ${names.join(', ') || `none of ${MOVABLE.join(', ')}`}`,
    );
  const moved = order.flatMap((field) =>
    left.splice(
      left.findIndex((it) => it.field === field),
      1,
    ),
  );
  return [...modifiers.filter((it) => it.layer !== 'number'), ...moved];
}

function resolve(phrase: NounPhrase, head: Root | undefined, scope: Scope): NounModifier[] {
  const found: NounModifier[] = [];
  if (isOnlyNoun(phrase)) return found;
  for (const record of INSIDE_OUT) found.push(...record.resolve(phrase, head, scope));
  return phrase.order ? reordered(found, phrase.order) : found;
}

/** The noun with the modifiers of one layer on it, but for one that stands in for it. */
function build(host: Sign, layer: Layer, nominal: Nominal, builder: Builder): Sign {
  if (nominal.modifiers.length === 0) return host;
  const standIn = standInOf(nominal);
  return nominal.modifiers.reduceRight(
    (sign, it) =>
      (it.layer === layer && it !== standIn && BY_NAME.get(it.construction)?.build(sign, it, nominal, builder)) || sign,
    host,
  );
}

export function buildStandIn(nominal: Nominal, builder: Builder): Sign | undefined {
  const modifier = standInOf(nominal);
  return modifier && 'term' in modifier
    ? BY_NAME.get(modifier.construction)?.standIn?.(modifier.term, nominal, builder)
    : undefined;
}

function read(draft: Draft, phrase: NounPhrase, reader: Reader): void {
  const { fields, sequence } = draft;
  if (sequence.length === 0) return;
  for (const record of NOUN_MODIFIERS) record.read?.(draft, phrase, reader);
  // The innermost part of a compound and a clause after the noun have their fixed places.
  const order = sequence.filter((it) => isOneOf(MOVABLE, it));
  if (fields.compound) order.splice(order.lastIndexOf('compound'), 1);
  if (fields.appositive) order.pop();
  if (order.every((it, index) => MOVABLE.indexOf(order[index - 1] ?? it) <= MOVABLE.indexOf(it))) return;
  phrase.order = order;
  reader.note('noun.modifiers-out-of-order');
}

const orderField: Holds<ModifierField[]> = described(
  holds.list(holds.oneOf(MOVABLE)),
  'Its modifiers, where their order is not neutral',
);

export const modifierOrder = {
  name: 'order of modifiers',
  fields: { order: orderField },
  examples: ['Yeşil iki kitabı okudum.'],
  resolve,
  build,
  read,
} satisfies Irregular;

const MARKING = NOUN_MODIFIERS.filter((it) => it.marks);

/** Its third-person possessive is a marker: its own, as in yıldönümü, or one that a modifier asks for. */
export const hasMarker = (fields: Partial<Record<ModifierField, unknown>>, head: Root | undefined): boolean =>
  (head !== undefined && isBound(head)) ||
  MARKING.some(({ field, marks }) => fields[field] !== undefined && marks?.(head));

export const canStandIn = ({ construction }: NounModifier): boolean => BY_NAME.get(construction)?.standIn !== undefined;
