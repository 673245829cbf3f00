// The steps by which the generator combines signs.
import { means, type Semantics } from '../../lexicon/data/semantics.js';
import type { Suffix } from '../../lexicon/data/suffix.js';
import type { Morph } from '../../lexicon/morphology/morphs.js';
import { DevrikError, quoted } from '../../lexicon/text/errors.js';
import type { Builder } from '../grammar/builder.js';
import { categoryOfEntry, combine } from '../grammar/combine.js';
import type { SilentSign } from '../grammar/construction.js';
import { Sign, suffixSign, type Choice } from '../grammar/sign.js';
import { entryTaking, isMeantFor } from './look-up.js';
import { textOf } from './spell-out.js';

const named = (sign: Sign): string => quoted(textOf(sign));

function uncombinable(left: Sign, right: Sign): DevrikError {
  const suffix =
    right.suffix &&
    `${named(left)} cannot take the suffix ${right.suffix.template ? `-${right.suffix.template}` : 'of a predicate'} there`;
  const words =
    textOf(right) === ''
      ? `${named(left)} cannot stand in that place`
      : `${named(left)} cannot go with ${named(right)}`;
  return new DevrikError('ungrammatical', suffix ?? words);
}

export function join(left: Sign, right: Sign, choice?: Choice): Sign {
  const options = combine(left.category, right.category);
  const found = choice ? options.find(choice) : options[0];
  if (!found) throw uncombinable(left, right);
  return new Sign(found.category, found.rule, left, right);
}

const lastSuffixOf = ({ suffix, left, right }: Sign): Suffix | undefined => {
  const last = right ?? left;
  return last ? lastSuffixOf(last) : suffix;
};

/** Of suffixes that mean the same, those that can follow the host's last one. */
function following(morphs: readonly Morph[], host: Sign): readonly Morph[] {
  const place =
    morphs.length < 2 || morphs[0]?.suffix === morphs.at(-1)?.suffix ? undefined : lastSuffixOf(host)?.place;
  const fitting = place ? morphs.filter(({ suffix }) => suffix.after.includes(place)) : morphs;
  return fitting.length > 0 ? fitting : morphs;
}

/** Attaches the first of the suffixes that combines with the host. */
export function attachOneOf(
  host: Sign,
  all: readonly Morph[],
  choice?: Parameters<Builder['attach']>[2],
): Sign | undefined {
  const morphs = following(all, host);
  for (const { suffix, entry } of morphs)
    for (const found of combine(host.category, categoryOfEntry(entry)))
      if (found.functor === 'right' && (!choice || choice(found, suffix)))
        return new Sign(found.category, found.rule, host, suffixSign(suffix, entry));
  const nearest = morphs.find(({ entry }) => isMeantFor(entry, host)) ?? morphs[0];
  if (nearest) throw uncombinable(host, suffixSign(nearest.suffix, nearest.entry));
  return undefined;
}

/** The derivation shows a silent sign as one unary step. */
export function shiftBy(sign: Sign, signs: readonly SilentSign[], semantics: Semantics = {}): Sign {
  const meant = signs.filter((it) => means(it.semantics, semantics));
  const silent = entryTaking(meant, sign) ?? meant[0];
  if (!silent) throw new DevrikError('ungrammatical', `the grammar has no place for ${named(sign)}`);
  return new Sign(join(sign, new Sign(categoryOfEntry(silent))).category, silent.name, sign);
}

export function modify(phrase: Sign, signs: readonly SilentSign[], host: Sign): Sign {
  const takesBoth = (silent: SilentSign): boolean =>
    combine(phrase.category, categoryOfEntry(silent)).some(
      ({ category }) => combine(category, host.category).length > 0,
    );
  const fitting = signs.length > 1 ? signs.filter(takesBoth) : signs;
  return join(shiftBy(phrase, fitting.length > 0 ? fitting : signs), host);
}
