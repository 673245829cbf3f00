// The possessor, and the possessive suffix that agrees with it.
import { MODIFIABLE, noun } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Person } from '../../../lexicon/data/semantics.js';
import { isBound } from '../../../lexicon/morphology/stems.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { shownPerson } from '../agreement.js';
import type { Builder } from '../builder.js';
import { onSuffix, silentSign, type Irregular } from '../construction.js';
import { CLASH, type Draft } from '../draft.js';
import { described, holds } from '../fields.js';
import type { NounPhrase } from '../meaning.js';
import { isOvert } from '../paths.js';
import type { Reader, Setting } from '../reader.js';
import type { Scope, Use } from '../scope.js';
import { droppedPronoun } from '../shape.js';
import type { Sign } from '../sign.js';
import { isPronominal, standInOf, type Nominal, type Term } from '../terms.js';
import { withNumber } from './head.js';
import { hasMarker } from './modifiers.js';

const OVERT = silentSign(
  'possessor',
  '(N@poss[marker=full]/N@=poss[owner=$p, marker=done, form=noun]:^)\\N[case=gen, person=$p]:possessor',
  'possessor',
);

/** bizim ev */
const COLLOQUIAL = silentSign(
  'colloquialPossessor',
  `(N@poss[marker=full]/N@num[${MODIFIABLE}, marker=none]:^)\\N[case=gen, kind=pronoun, person=1s|2s|1p|2p]:possessor`,
  'possessor.colloquial',
);

const GENITIVE: Use = { case: 'gen', fallback: 'action' };

/** The person of the possessive suffix: the possessor's, or the subject's on kendi, or the third on a compound. */
function ownerOf(
  phrase: NounPhrase,
  head: Root | undefined,
  possessor: Term | undefined,
  scope: Scope,
): Person | undefined {
  const { agreement } = phrase;
  if (!head && !phrase.and) return undefined;
  if (possessor) {
    const person = possessor.type === 'nominal' ? possessor.person : '3s';
    if (agreement === 'none' && person.startsWith('3'))
      throw invalid('only a first- or second-person possessor can go without the possessive suffix');
    return agreement === 'none' ? undefined : shownPerson(person, isPronominal(possessor), agreement);
  }
  if (head?.traits.anaphor) {
    const person = shownPerson(scope.subject, !isBound(head), agreement);
    return person === '3s' && !isBound(head) ? undefined : person;
  }
  return hasMarker(phrase, head) ? '3s' : undefined;
}

function resolve(phrase: NounPhrase, head: Root | undefined, scope: Scope): Pick<Nominal, 'possessor' | 'owner'> {
  const asked = scope.asked;
  const term = phrase.possessor === undefined ? undefined : scope.phrase(phrase.possessor, GENITIVE);
  return {
    possessor: term && {
      role: 'possessor',
      term,
      link: undefined,
      asks: scope.asked > asked,
      isNew: false,
      closeness: 'free',
    },
    owner: ownerOf(phrase, head, term, scope),
  };
}

function build(host: Sign, nominal: Nominal, builder: Builder): Sign {
  const { possessor: dependent, owner } = nominal;
  const sign = owner ? builder.attach(host, { owner }) : host;
  const standsIn = !(nominal.head ?? nominal.conjuncts ?? standInOf(nominal));
  if (!dependent || standsIn || !isOvert(dependent) || builder.escaped.includes(dependent)) return sign;
  return builder.join(builder.shift(builder.phrase(dependent.term), [owner ? OVERT : COLLOQUIAL]), sign);
}

/** benimki, seninkiler */
export function possessorAsNoun(nominal: Nominal, builder: Builder): Sign {
  if (!nominal.possessor)
    throw invalid('a noun phrase without "noun" ends in its "relative", "setting" or "possessor"');
  return withNumber(builder.attachAs(builder.phrase(nominal.possessor.term), 'possessor'), nominal, builder);
}

/** The possessive suffix says who the possessor is, unless it is the marker of a compound or agrees with the subject. */
function read({ root, fields }: Draft, phrase: NounPhrase, setting: Setting, reader: Reader): void {
  const { owner } = fields;
  const overt = fields.possessor ?? setting.possessor;
  const isMarked = hasMarker(fields, root);
  if (overt) {
    phrase.possessor = reader.phrase(overt, GENITIVE);
    const isThey = overt.root?.traits.agreement === '3p';
    if (!owner && (root ?? fields.and)) phrase.agreement = 'none';
    else if (owner === (isThey ? '3s' : '3p')) phrase.agreement = isThey ? 'singular' : 'plural';
  } else if (root?.traits.anaphor && !(setting.isSubject && owner && owner !== '3s')) {
    if (owner === '3p' && isBound(root)) phrase.agreement = 'plural';
    if (!owner && setting.subject === '3p') phrase.agreement = 'singular';
  } else if (owner && !(owner === '3s' && isMarked)) {
    // kendisi and başkası are third persons; kendim is kendi.
    if (root?.pos === 'pronoun' && isBound(root) && !root.traits.partitive && owner !== '3p') throw CLASH;
    phrase.possessor = droppedPronoun(owner);
    if (isMarked) reader.note('possessor.dropped-on-compound');
    if (isMarked && root?.traits.time) reader.note('possessor.dropped-on-time-compound');
    if (root?.pos === 'name' || root?.pos === 'adjective') reader.note('possessor.dropped-on-name-or-adjective');
  }
}

export const possessor = {
  name: 'possessor',
  fields: {
    possessor: holds.phrase,
    agreement: described(holds.oneOf(['singular', 'plural', 'none']), 'The number of its possessive suffix'),
  },
  internal: ['owner'],
  silent: [OVERT, COLLOQUIAL],
  suffixes: [onSuffix('KI', `${noun('base', { kind: 'pronoun', case: 'nom' })}\\N@=case[case=gen]:possessor`, {})],
  examples: ["Elif'in kedisi uyudu.", 'Bizim araba bozuldu.', 'Benimki bozuldu.'],
  resolve,
  build,
  read,
} satisfies Irregular;
