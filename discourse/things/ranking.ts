// Phrases that compare: en ucuz, sütten pahalı, 100 liranın altında.
import { AFTERNOON, PARTS_OF_DAY, SAID } from '../../lexicon/data/dialogue-words.js';
import { ANY_SCALE, BOUNDS, EXTREMES, INCLUSIVE, TIME_SCALE } from '../../lexicon/data/scales.js';
import { lastWord } from '../../lexicon/text/letters.js';
import { listed } from '../../lexicon/text/lists.js';
import type { NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, isModifier, without } from '../../src/grammar/shape.js';
import { adverbOf, limitOf } from '../values/bounds.js';
import { folded, lemmaOf, nameOf } from '../values/naming.js';
import { caseOfPhrase, inCase, type Filler } from '../values/roles.js';
import { datumOf } from '../values/value.js';
import { directionsOf } from '../values/vocabulary.js';
import { nounKeyOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';
import { isSimple, type Constraint, type Hint } from './hint.js';

export const GENERAL_DIRECTIONS = directionsOf(ANY_SCALE);
export const TIME_DIRECTIONS = directionsOf(TIME_SCALE);

const isScaleWord = (word: string | undefined, { vocabulary }: World): word is string =>
  word !== undefined &&
  (GENERAL_DIRECTIONS.has(word) ||
    TIME_DIRECTIONS.has(word) ||
    vocabulary.scales.some((it) => it.directions.has(word)));

/** en az 40 lira */
function limiting(phrase: Phrase, hint: Hint, { lexicon }: World): Constraint | undefined {
  const limit = limitOf(phrase, lexicon);
  if (!limit || !isSimple(limit.standard)) return undefined;
  const { word, standard, regarding } = limit;
  const noun = regarding === undefined ? hint.noun : nounKeyOf(regarding, lexicon);
  return { test: 'compare', word, standard, isInclusive: true, hint: { ...hint, noun } };
}

/** odası var, 18 odası var, en az 10 odası var */
export function possessing(noun: NounPhrase, hint: Hint, world: World): Constraint {
  if (noun.count === undefined) return { test: 'has', hint };
  const counted = without(noun, 'possessor');
  return limiting(counted, hint, world) ?? { test: 'is', value: datumOf(counted, world.lexicon), hint };
}

/** en ucuz, ilk; sütten pahalı, 10'dan sonra. A comparative without a standard is the extreme of two. */
export function ranking(phrase: Phrase, hint: Hint, world: World): Constraint | undefined {
  if (limitOf(phrase, world.lexicon)) return limiting(phrase, hint, world);
  const modifier = isModifier(phrase) ? phrase : undefined;
  const [word, ...grades] = (lemmaOf(phrase) ?? '').split(' ').reverse();
  const degrees = [...grades, ...(modifier?.degree ?? []), ...listed(asNounPhrase(phrase)?.grade)];
  if (!isScaleWord(word, world) || modifier?.by || !degrees.every((it) => it === SAID.most || it === SAID.more))
    return undefined;
  const named = {
    ...hint,
    noun: modifier?.regarding === undefined ? hint.noun : nounKeyOf(modifier.regarding, world.lexicon),
  };
  if (modifier?.object !== undefined)
    return { test: 'compare', word, standard: modifier.object, isInclusive: INCLUSIVE.includes(word), hint: named };
  if (degrees.length === 0 && !EXTREMES.includes(word)) return undefined;
  return { test: 'extreme', word, isOfTwo: degrees.includes(SAID.more), hint: named };
}

/** en yüksek maaş */
export function rankingOfNoun(phrase: Phrase, hint: Hint, world: World): Constraint | undefined {
  if (limitOf(phrase, world.lexicon)) return limiting(phrase, hint, world);
  const { limiter, adjectives = [], ...noun } = asNounPhrase(phrase) ?? {};
  const [adjective, other] = [...listed(limiter), ...adjectives];
  if (
    adjective === undefined ||
    other !== undefined ||
    hint.noun !== undefined ||
    noun.count !== undefined ||
    !isSimple(noun)
  )
    return undefined;
  return ranking(adjective, { ...hint, noun: nounKeyOf(noun, world.lexicon) }, world);
}

/** 100 liranın altında, 100 ile 200 lira arasında */
export function bounding(phrase: Phrase, hint: Hint, world: World): Constraint[] | undefined {
  const { noun = '', possessor, compound } = asNounPhrase(phrase) ?? {};
  const [bound] = listed(possessor ?? compound);
  if (bound === undefined) return undefined;
  const [low, high] = asNounPhrase(bound)?.and ?? [];
  const named = { ...hint, slot: hint.slot === 'time' ? hint.slot : undefined };
  if (noun === SAID.between && low !== undefined && high !== undefined) {
    const { unit, time = datumOf(low, world.lexicon).time } = datumOf(high, world.lexicon);
    const [less, more] =
      (time ?? hint.slot === 'time') ? [TIME_SCALE.low[0], TIME_SCALE.high[0]] : [ANY_SCALE.low[0], ANY_SCALE.high[0]];
    const amount = datumOf(low, world.lexicon);
    // The first bound has the unit of the second.
    const start =
      typeof high === 'object' && 'amount' in high && !amount.unit
        ? { amount: Number(amount.number), unit: high.unit }
        : low;
    const bounds = [
      [more, start],
      [less, high],
    ] as const;
    return bounds.map(([word, standard]) => ({
      test: 'compare',
      word,
      standard,
      isInclusive: true,
      hint: { ...named, unit },
    }));
  }
  const isBound = GENERAL_DIRECTIONS.has(noun) && datumOf(bound, world.lexicon).sort === 'number';
  return isBound ? [{ test: 'compare', word: noun, standard: bound, hint: named }] : undefined;
}

/** sabah, öğleden sonra */
export function withinDay(phrase: Phrase, hint: Hint, { lexicon }: World): Constraint[] | undefined {
  const key = hint.noun === undefined && !isClause(phrase) ? nameOf(phrase, lexicon) : undefined;
  const [, hours] = Object.entries(PARTS_OF_DAY).find(([name]) => folded(name) === key) ?? [];
  return hours?.map((hour, isEnd) => ({
    test: 'compare',
    word: (isEnd ? TIME_SCALE.low : TIME_SCALE.high)[0],
    standard: { hour, minute: 0, digits: true },
    isInclusive: !isEnd,
    hint,
  }));
}

/** akşam sekizden sonra is after 20:00. */
function withEveningHour(fillers: readonly Filler[], { lexicon }: World): readonly Filler[] {
  const evening = fillers.find(({ phrase }) => AFTERNOON.includes(lemmaOf(phrase) ?? '') && typeof phrase === 'string');
  if (!evening) return fillers;
  const shifted = fillers.flatMap((it) => {
    const { phrase } = it;
    if (!isModifier(phrase) || phrase.object === undefined) return it === evening ? [] : it;
    const { minutes = 0, isLoose } = datumOf(phrase.object, lexicon, true).time ?? {};
    const object = { hour: 12 + Math.floor(minutes / 60), minute: minutes % 60, digits: true };
    return isLoose ? { ...it, phrase: { ...phrase, object } } : it;
  });
  return shifted.every((it) => fillers.includes(it)) ? fillers : shifted;
}

/** The parser may have the en az of en az 20 lira as an adverb of the clause. */
function withLimit(fillers: readonly Filler[], { lexicon }: World): readonly Filler[] {
  const adverb = fillers.find((it) => ['adverb', 'manner'].includes(it.slot) && BOUNDS.has(adverbOf(it.phrase)));
  const [value, other] = adverb ? fillers.filter((it) => datumOf(it.phrase, lexicon).sort === 'number') : [];
  if (!adverb || !value || other) return fillers;
  const phrase = {
    ...(isModifier(adverb.phrase) ? adverb.phrase : { adverb: adverbOf(adverb.phrase) }),
    object: value.phrase,
  };
  return fillers.flatMap((it) => (it === adverb ? [] : it === value ? { ...it, phrase } : it));
}

/** Puts a comparison together where the parser has its standard as a phrase of the clause. */
export function withStandards(given: readonly Filler[], world: World): Filler[] {
  const fillers = withLimit(withEveningHour(given, world), world);
  const source = fillers.find((it) => it.slot === 'abl' || caseOfPhrase(it.phrase) === 'abl');
  const adjective = fillers.find(
    ({ phrase, path }) =>
      path !== 'subject' &&
      isScaleWord(lastWord(lemmaOf(phrase) ?? ''), world) &&
      !(isModifier(phrase) && phrase.object) &&
      !asNounPhrase(phrase)?.possessor,
  );
  if (source && adjective) {
    const phrase = {
      ...(isModifier(adjective.phrase) && adjective.phrase),
      adjective: lastWord(lemmaOf(adjective.phrase) ?? ''),
      object: inCase(source.phrase, undefined),
    };
    return fillers.flatMap((it) => (it === source ? [] : it === adjective ? { ...it, phrase } : it));
  }
  // En çok golü kim attı?
  const degree = fillers.find(
    (it) => it.slot === 'adverb' && GENERAL_DIRECTIONS.has(lastWord(lemmaOf(it.phrase) ?? '')),
  );
  const object = fillers.find((it) => it.path === 'object' && typeof it.phrase === 'string');
  if (degree && object && world.hasColumn(nounKeyOf(object.phrase, world.lexicon), 'number'))
    return fillers.flatMap((it) =>
      it === degree
        ? []
        : it === object
          ? { ...it, phrase: { ...asNounPhrase(it.phrase), adjectives: [degree.phrase] } }
          : it,
    );
  const [low, span] = [
    fillers.find((it) => it.slot === 'ins'),
    fillers.find((it) => lemmaOf(it.phrase) === SAID.between),
  ];
  const [high] = listed(asNounPhrase(span?.phrase)?.compound ?? asNounPhrase(span?.phrase)?.possessor);
  if (!low || !span || high === undefined) return [...fillers];
  return fillers.flatMap((it) =>
    it === low
      ? []
      : it === span
        ? { ...it, phrase: { noun: SAID.between, compound: { and: [low.phrase, high] } } }
        : it,
  );
}
