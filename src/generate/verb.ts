// The head of a clause: its verb or nominal predicate, with the suffixes that go inside the clause.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Root } from '../../lexicon/data/root.js';
import { suffix } from '../../lexicon/morphology/inventory.js';
import type { Morph } from '../../lexicon/morphology/morphs.js';
import { finiteMorphs, stemMorphs, tenseOf } from '../../lexicon/morphology/paradigm.js';
import { categoryOf, VOICE_SUFFIXES, type Frame, type ObjectKind } from '../../lexicon/roots/frames.js';
import { invalid } from '../../lexicon/text/errors.js';
import { grammarWord, type Builder } from '../grammar/builder.js';
import { voiceEntry } from '../grammar/combine.js';
import { atomOf, rootSign, suffixSign, type Sign } from '../grammar/sign.js';
import { caseOf, type Event, type Term } from '../grammar/terms.js';
import { generatePhrase } from './phrase.js';
import { attach, word } from './sign.js';
import { join } from './steps.js';

const isFinite = (term: Term | undefined): boolean =>
  term?.type === 'event' ? term.embedding === 'finite' : term?.type === 'joined' && term.source !== undefined;

/** The frame with room for what the meaning puts in it. constraints.ts has warned of whatever had to be added. */
function widened(frame: Frame, event: Event): Frame {
  const object = event.dependents.find((it) => it.link === 'object');
  const kase = object ? caseOf(object.term) : event.source.gap === 'object' ? frame.object[0] : 'none';
  const needed = kase === 'nom' || kase === undefined ? 'acc' : kase;
  const lacksObject = needed !== 'none' && !frame.object.includes(needed) && needed !== frame.clauseCase;
  const lacksComplement = !frame.complement && event.source.complement !== undefined;
  if (!lacksObject && !lacksComplement) return frame;
  return {
    ...frame,
    object: lacksObject ? [...frame.object, needed] : frame.object,
    complement: frame.complement || lacksComplement,
  };
}

/** Hoffman's find_lex_cat: the key predicate picks the lexical functor. */
function verbStem(event: Event, verb: Root): Sign {
  const frames = event.frames.map((it, index, all) => (index === all.length - 1 ? widened(it, event) : it));
  const last = isFinite(event.dependents.find((it) => it.link === 'object')?.term) ? 'finite' : 'phrase';
  const kindAt = (index: number): ObjectKind => (index === frames.length - 1 ? last : 'phrase');
  let sign = rootSign(verb, { category: categoryOf(frames[0] as Frame, kindAt(0)), semantics: { verb: verb.lemma } });
  event.voice.forEach((voice, index) => {
    const entry = voiceEntry(frames[index] as Frame, voice, [kindAt(index), kindAt(index + 1)], frames[index + 1]);
    sign = join(sign, suffixSign(suffix(VOICE_SUFFIXES[voice]), entry));
  });
  return sign;
}

function nominalPredicate(event: Event, predicate: Term, context: Builder): Sign {
  const phrase = generatePhrase(predicate, context);
  const isOblique = atomOf(phrase) === 'N' && caseOf(predicate) !== 'nom' && caseOf(predicate) !== 'loc';
  const sign = attach(phrase, suffix('COP'), isOblique ? 'oblique' : atomOf(phrase));
  return event.negated ? join(sign, word(grammarWord(context, WORDS.negator, 'particle'), 'negator')) : sign;
}

/** The head up to where tense or a subordinator goes. */
export function headStem(event: Event, context: Builder): Sign {
  const { verb, source, negated } = event;
  if (!verb) return nominalPredicate(event, event.predicate as Term, context);
  let sign = verbStem(event, verb);
  if (source.aspect) {
    const inner = source.participle ?? {};
    sign = context.attachAll(sign, [...stemMorphs(inner), tenseOf({ aspect: source.aspect }, inner.negated)]);
    sign = join(sign, word(grammarWord(context, WORDS.auxiliary, 'verb'), 'auxiliary'));
  } else if (source.participle) throw invalid('"participle" needs an "aspect"');
  // mAdAn and mAksIzIn bring their own negation.
  if (event.kind.negative) {
    if (negated) throw invalid(`the converb "${source.converb}" is negative already`);
    return source.ability ? attach(sign, suffix('ABIL.NEG')) : sign;
  }
  return context.attachAll(sign, stemMorphs({ negated, ability: source.ability, possibility: source.possibility }));
}

export const endsInNegative = ({ negated, verb, source }: Event): boolean =>
  negated && verb !== undefined && !source.possibility;

export function finiteEnding(event: Event): Morph[] {
  const { source, tense, copula, person } = event;
  return finiteMorphs({
    tense,
    copula,
    person,
    negated: endsInNegative(event),
    question: source.question === true || source.question === 'verb',
    assertive: source.assertive,
    polite: source.polite,
    pluralLast: source.agreement === 'plural-last',
  });
}

/** The old verb i- carries a copula that is written as a word. */
export const separateCopula = (host: Sign, context: Builder): Sign =>
  join(host, word(grammarWord(context, WORDS.copula, 'particle'), 'copula'));

export function withEnding(host: Sign, suffixes: readonly Morph[], event: Event, context: Builder): Sign {
  const at = event.source.separate ? suffixes.findIndex((it) => it.suffix.after.includes('stem')) : -1;
  if (at < 0) return context.attachAll(host, suffixes);
  return context.attachAll(separateCopula(context.attachAll(host, suffixes.slice(0, at)), context), suffixes.slice(at));
}
