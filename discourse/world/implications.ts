// What else a person takes to be true on hearing a sentence.
import { CHANGING, LASTING, NAME_NOUNS, POSTPONING, SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { CASE_NAMES } from '../../lexicon/data/semantics.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { activeStemOf } from '../../lexicon/roots/lookup.js';
import { isCapitalised } from '../../lexicon/text/letters.js';
import { isOneOf, listed } from '../../lexicon/text/lists.js';
import { ROLES } from '../../src/grammar/clause/roles/roles.js';
import type { Clause, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, isModifier, shortened, without } from '../../src/grammar/shape.js';
import { asDefinite } from '../model/model.js';
import { isPersonPhrase } from '../values/naming.js';
import { caseOfPhrase, inCase, isIncidental, isPrivative, withoutPaths } from '../values/roles.js';
import { datumOf } from '../values/value.js';
import { EXISTS, IS, WHEN, type Claim } from './claim.js';

export interface Implication {
  readonly clause: Clause;
  /** It says the same in other words, so that to deny it is to deny the sentence. */
  readonly isRestatement: boolean;
}

const TENSE_FIELDS = ['tense', 'copula'] as const;

/** Köprü Murat tarafından tasarlandı: Murat köprüyü tasarladı. */
function active({ clause, verb, parts }: Claim): Clause[] {
  const agent = parts.find((it) => it.slot === WORDS.byAgent);
  if (!agent || !isModifier(agent.phrase) || !verb.endsWith('+passive-')) return [];
  const voice = clause.voice?.slice(0, -1);
  const stem = clause.voice ? clause.verb : activeStemOf(clause.verb ?? '');
  const rest = without(withoutPaths(clause, [agent.path]), 'agreement');
  return [
    without({
      ...rest,
      verb: stem,
      voice: voice?.length ? voice : undefined,
      subject: agent.phrase.object,
      object: clause.subject,
    }),
  ];
}

/** Peynir 300 lira oldu, Fiyatı 15 liraya çıktı, Toplantı cumaya ertelendi: so it is now. */
function result({ clause, period, parts }: Claim, lexicon: Lexicon): Clause[] {
  const { verb = '', subject, complement, goal } = clause;
  if (period !== 'past' || clause.copula || subject === undefined || !CHANGING.includes(verb)) return [];
  if (verb === WORDS.auxiliary) return complement === undefined ? [] : [{ subject, predicate: complement }];
  const value = goal === undefined || parts.some((it) => it.path === 'object') ? undefined : datumOf(goal, lexicon);
  const isValue = value && (value.time ? !value.time.words || POSTPONING.includes(verb) : value.unit && !value.of);
  return goal !== undefined && isValue
    ? [{ subject, predicate: inCase(goal, value.sort === 'date' ? CASE_NAMES.loc : undefined) }]
    : [];
}

/** Depoda 4 telefon kaldı, and Ali kantinde as Kantinde Ali var. */
function presence({ clause, period, verb }: Claim): Clause[] {
  const { subject, predicate } = clause;
  if (clause.verb === SAID.remain && period === 'past' && asNounPhrase(subject)?.count !== undefined)
    return [{ ...without(clause, 'verb', ...TENSE_FIELDS), predicate: WORDS.exists }];
  if (verb !== IS || predicate === undefined || caseOfPhrase(predicate) !== 'loc' || clause.place) return [];
  return [{ ...clause, predicate: WORDS.exists, place: inCase(predicate, undefined) }];
}

/** Whoever speaks of Ali'nin randevusu grants that he has one, at the time that is said of it. */
function possessions({ clause, verb, period, parts }: Claim): Implication[] {
  return parts.flatMap(({ path, phrase, slot }) => {
    const noun = asNounPhrase(phrase);
    if (noun?.possessor === undefined || slot === 'time' || (verb === EXISTS && path === 'subject')) return [];
    const exists: Clause = { predicate: WORDS.exists, subject: without(noun, 'case') };
    if (path !== 'subject' && path !== 'predicate' && period === 'past')
      return { clause: { ...exists, copula: 'past' }, isRestatement: false };
    const times = verb === WHEN ? parts.filter((it) => it.slot === 'time').map((it) => it.phrase) : [];
    const copula = clause.verb === undefined && clause.copula ? { copula: clause.copula } : {};
    const [time, ...adjuncts] = times;
    return {
      clause: without({ ...exists, ...copula, time, adjuncts: adjuncts.length > 0 ? adjuncts : undefined }),
      isRestatement: period !== 'past' && path === 'subject',
    };
  });
}

/** Those that say that something happened. Whatever is done before or without it need not. */
const FACTUAL_CONVERBS: readonly unknown[] = ['when', 'while', 'by', 'and', 'as', 'since', 'after', 'as-soon-as'];
const SHARING_TENSE: readonly unknown[] = ['by', 'and'];

/** A reason or a time clause states its fact. */
function subordinates({ clause: main, parts, period, negated }: Claim): Clause[] {
  return parts.flatMap(({ path, phrase, slot }) => {
    const isReason = slot === 'reason' && isModifier(phrase) && phrase.postposition !== WORDS.byReason;
    const inner = isReason ? phrase.object : phrase;
    if (!path.startsWith('adjuncts') || inner === undefined || !isClause(inner)) return [];
    const sharesTense = SHARING_TENSE.includes(inner.converb);
    const isFactual = inner.form === 'fact' || FACTUAL_CONVERBS.includes(inner.converb);
    const hasHappened = isReason || inner.converb === 'since' || (sharesTense ? !negated : period === 'past');
    if (!isFactual || !hasHappened) return [];
    const bare = { subject: main.subject, ...without(inner, 'form', 'converb', 'case') };
    const stated: Clause =
      bare.verb === WORDS.auxiliary && bare.complement !== undefined && !sharesTense
        ? { ...without(bare, 'verb', 'complement', 'tense'), predicate: bare.complement }
        : bare;
    const isPast = period === 'past' || inner.converb === 'since';
    if (stated.verb === undefined) return without({ ...stated, copula: isPast ? 'past' : undefined });
    if (sharesTense) return without({ ...stated, tense: main.tense, copula: main.copula });
    if (inner.converb === 'while') return { ...stated, tense: 'progressive', copula: 'past' };
    // -DIK does not tell the past from the present: it goes with the main clause.
    return { ...stated, tense: inner.tense === 'future' ? 'future' : isPast ? 'past' : 'progressive' };
  });
}

/** Rıfat gelemedi: he did not come. */
const failure = ({ clause, negated, period }: Claim): Clause[] =>
  negated && clause.ability && period === 'past' ? [without(clause, 'ability')] : [];

/** Nermin Eskişehir'de yaşayan bir kemancı, Ali'nin aldığı araba kırmızı: a relative clause on someone known is a fact. */
function relatives({ clause, parts, period }: Claim): Clause[] {
  return parts.flatMap(({ path, phrase }) => {
    const { relative, ...noun } = asNounPhrase(phrase) ?? {};
    const [inner] = listed<Clause>(relative);
    const head =
      path === 'predicate'
        ? clause.subject
        : noun.noun && !noun.plural && !noun.determiner && !noun.reference
          ? inCase(noun, undefined)
          : undefined;
    if (!inner?.verb || head === undefined || !isOneOf(ROLES, inner.gap) || inner.tense === 'future') return [];
    // A participle does not tell the past from the present. Only a lasting state is taken to hold still.
    const isPresent = period === 'present' && LASTING.includes(inner.verb);
    return { ...without(inner, 'gap', 'form'), [inner.gap]: head, tense: isPresent ? 'progressive' : 'past' };
  });
}

/** Aşçının adı Rıza: Rıza is the cook. */
function naming({ clause: { subject, predicate, copula } }: Claim): Clause[] {
  const { noun = '', possessor } = asNounPhrase(subject) ?? {};
  const isNamed =
    NAME_NOUNS.includes(noun) &&
    typeof predicate === 'string' &&
    isCapitalised(predicate) &&
    !asNounPhrase(possessor)?.dropped;
  return isNamed && possessor !== undefined ? [without({ subject: predicate, predicate: possessor, copula })] : [];
}

/** Kardeşim Elif geldi: Elif is my sister. */
const appositions = ({ parts }: Claim): Clause[] =>
  parts.flatMap(({ phrase }) => {
    const { noun, title } = asNounPhrase(phrase) ?? {};
    return noun && title !== undefined ? { subject: noun, predicate: title } : [];
  });

/** Ece'nin beyaz bir kedisi vardı, Ece sarı bir şemsiye aldı: the cat was white, and the umbrella yellow. */
const qualities = ({ parts, period, verb }: Claim, lexicon: Lexicon): Clause[] =>
  parts.flatMap(({ phrase, path }) => {
    const { adjectives = [], noun, compound, possessor, reference, count } = asNounPhrase(phrase) ?? {};
    const isOwned = path === 'subject' && possessor !== undefined;
    const isIntroduced =
      path !== 'predicate' &&
      reference === 'indefinite' &&
      count === undefined &&
      (period === 'past' || verb === EXISTS);
    const holds = (it: Phrase): boolean =>
      typeof it === 'string' &&
      (isIntroduced
        ? !isPrivative(it, isOwned || isPersonPhrase(phrase, lexicon)) && !isIncidental(it)
        : isOwned && Boolean(lexicon.find(it, 'adjective')?.traits.kind));
    return adjectives.filter(holds).map((predicate) =>
      without({
        subject: shortened(without({ noun, compound, possessor })),
        predicate,
        copula: period === 'past' && isOwned ? ('past' as const) : undefined,
      }),
    );
  });

/** Gölbelen Ege'de bir kasabadır, Üst katta kiralık bir daire var: the town and the flat are there. */
function whereabouts({ clause: { subject, predicate, place, copula }, verb, parts }: Claim): Clause[] {
  const thing = asNounPhrase(subject);
  if (verb === EXISTS)
    return place !== undefined &&
      parts.length === 2 &&
      thing?.reference === 'indefinite' &&
      (thing.count ?? thing.possessor) === undefined
      ? [without({ subject: asDefinite(thing), predicate: inCase(place, CASE_NAMES.loc), copula })]
      : [];
  const { adjectives = [], setting, reference, ...noun } = asNounPhrase(predicate) ?? {};
  const at = place ?? listed<Phrase>(setting)[0] ?? adjectives.find((it) => caseOfPhrase(it) === 'loc');
  if (subject === undefined || at === undefined || reference !== 'indefinite' || noun.case) return [];
  return [without({ subject, predicate: inCase(at, CASE_NAMES.loc), copula })];
}

export function implicationsOf(claim: Claim, lexicon: Lexicon): Implication[] {
  if (claim.hedges.length > 0 || !['past', 'present', 'future'].includes(claim.period)) return [];
  const restatements = claim.negated
    ? active(claim)
    : [...active(claim), ...result(claim, lexicon), ...presence(claim)];
  return [
    ...restatements.map((clause) => ({ clause, isRestatement: true })),
    ...(claim.negated ? [] : possessions(claim)),
    ...[
      ...subordinates(claim),
      ...appositions(claim),
      ...failure(claim),
      ...(claim.negated
        ? []
        : [...qualities(claim, lexicon), ...whereabouts(claim), ...naming(claim), ...relatives(claim)]),
    ].map((clause) => ({ clause, isRestatement: false })),
  ];
}
