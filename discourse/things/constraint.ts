// A phrase of a question as a constraint on things.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { wholeAnalyses } from '../../lexicon/roots/lookup.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, isModifier, without } from '../../src/grammar/shape.js';
import { holdsQuestion } from '../model/proposition.js';
import { folded, lemmaOf, nounKey, rootOfPhrase, termOf } from '../values/naming.js';
import { caseOfPhrase, type Filler } from '../values/roles.js';
import { datumOf, type Datum } from '../values/value.js';
import { namedDatum, nounKeyOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';
import { asking } from './asking.js';
import { isSimple, type Constraint, type Hint } from './hint.js';
import { bounding, ranking, rankingOfNoun, withinDay } from './ranking.js';

const holdsQuestionWord = (phrase: Phrase, lexicon: Lexicon): boolean => {
  const term = attempt(() => termOf(phrase, lexicon));
  return term instanceof DevrikError || holdsQuestion(term);
};

/** Yayla markalı, Ankaralı, balkonlu */
function having(phrase: Phrase, hint: Hint, world: World): Constraint[] {
  const { lexicon, names } = world;
  const lemma = lemmaOf(phrase);
  if (lemma !== undefined && names.phraseOf(folded(lemma)) !== undefined && !isModifier(phrase)) return [];
  const derived =
    lemma === undefined
      ? undefined
      : wholeAnalyses(lexicon, lemma).find(
          ({ suffixes }) => suffixes.length === 1 && /^WITH(OUT)?$/.test(suffixes[0]?.id ?? ''),
        );
  const modifier = isModifier(phrase) ? phrase : undefined;
  const base = modifier?.having ?? modifier?.lacking ?? modifier?.measuring ?? derived?.root.lemma;
  if (base === undefined || hint.noun !== undefined) return [];
  const negated = modifier?.lacking !== undefined || derived?.suffixes[0]?.id === 'WITHOUT';
  const value = namedDatum(base, world);
  // en yüksek puanlı
  const ranked = rankingOfNoun(base, hint, world);
  if (ranked) return [ranked];
  const is = (said: Datum, noun: string | undefined): Constraint => ({
    test: 'is',
    value: said,
    negated,
    hint: { ...hint, noun, unit: said.unit },
  });
  if (derived?.root.pos === 'name' || rootOfPhrase(base, lexicon)?.pos === 'name')
    return [is(value, folded(SAID.homeTown))];
  if (value.sort !== 'text' || value.of) return [is(value, value.of)];
  const [label] = listed(asNounPhrase(base)?.compound);
  const flag: Constraint = { test: 'has', negated, hint: { ...hint, noun: nounKeyOf(base, lexicon), sorts: ['flag'] } };
  // deniz manzaralı; elektrikli
  return [
    flag,
    label === undefined ? is(value, undefined) : is(datumOf(label, lexicon), nounKey(lemmaOf(base) ?? '', lexicon)),
  ];
}

function valuing(phrase: Phrase, hint: Hint, world: World): Constraint | undefined {
  const { lexicon, names } = world;
  const isCompared = isModifier(phrase) && phrase.object !== undefined && phrase.postposition !== SAID.aged;
  const { and, relative } = asNounPhrase(phrase) ?? {};
  if (isClause(phrase) || isCompared || and || relative || holdsQuestionWord(phrase, lexicon)) return undefined;
  const isTime = hint.slot === 'time' && asNounPhrase(phrase)?.count === undefined;
  const whole = datumOf(phrase, lexicon, isTime);
  if (whole.sort !== 'text' && !isSimple(without({ ...asNounPhrase(phrase) }, 'adjectives'))) return undefined;
  const value =
    whole.sort === 'text' && names.phraseOf(whole.key) !== undefined ? whole : namedDatum(phrase, world, isTime);
  return {
    test: 'is',
    value,
    hint: { ...hint, noun: hint.noun ?? value.of, unit: value.unit, slot: value.time ? 'time' : hint.slot },
  };
}

/** The ways in which the phrase can constrain a thing, the likeliest first. */
export function constraintsOf(
  { phrase, slot }: Pick<Filler, 'phrase' | 'slot'>,
  base: Hint,
  world: World,
): Constraint[][] {
  const hint = { ...base, slot: slot === 'predicate' || slot === 'complement' ? (caseOfPhrase(phrase) ?? 'is') : slot };
  const decided = asking(phrase, hint, world) ?? ranking(phrase, hint, world) ?? bounding(phrase, hint, world);
  const hours = withinDay(phrase, hint, world);
  if (decided) return [...(hours ? [hours] : []), listed(decided)];
  const ways = [valuing(phrase, hint, world), ...having(phrase, hint, world)].flatMap((it) => (it ? [[it]] : []));
  if (hours) return [...ways, hours];
  // The phrase may name a column of yes and no: aktif, stokta, balkon.
  const isNamed = base.noun === undefined && ways.length > 0 && lemmaOf(phrase) !== undefined;
  const noun = isNamed ? nounKeyOf(asNounPhrase(phrase) ?? lemmaOf(phrase) ?? '', world.lexicon) : undefined;
  return noun === undefined
    ? ways
    : [
        ...ways,
        [
          {
            test: 'has',
            hint: {
              ...hint,
              noun,
              sorts: noun === folded(SAID.stock) || slot === 'object' ? ['flag', 'number'] : ['flag'],
            },
          },
        ],
      ];
}
