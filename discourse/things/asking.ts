// Phrases that ask for a value: kaç lira, hangi bölümde, ne zaman.
import { ANY_THING, SAID, TIME_NOUNS } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { listed } from '../../lexicon/text/lists.js';
import type { NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isModifier } from '../../src/grammar/shape.js';
import { folded, lemmaOf, nounKey, rootOfPhrase } from '../values/naming.js';
import { caseOfPhrase } from '../values/roles.js';
import { baseUnit, type Sort } from '../values/value.js';
import { nounKeyOf } from '../world/stated-properties.js';
import type { World } from '../world/world.js';
import { isSimple, TIME_SORTS, type Constraint, type Hint } from './hint.js';

const NUMBER: readonly Sort[] = ['number'];

function askedByWord(word: string, hint: Hint): Hint | undefined {
  const isNamed = hint.noun !== undefined;
  if (word === WORDS.when) return { ...hint, sorts: TIME_SORTS };
  if (word === WORDS.howMany && (hint.slot === 'time' || hint.slot === 'loc'))
    return { ...hint, slot: 'time', sorts: ['clock'] };
  if (word === WORDS.howMany || word === WORDS.howLong)
    return isNamed && word === WORDS.howMany ? hint : { ...hint, sorts: NUMBER };
  if (word === WORDS.where || word === WORDS.who)
    return { ...hint, sorts: isNamed ? ['text', 'number'] : ['text'], isOfPerson: word === WORDS.who && !isNamed };
  return isNamed && [WORDS.what, WORDS.how, SAID.whichOne].some((it) => it === word) ? hint : undefined;
}

/** kaç lira, hangi bölümde, kaç metre derinliğinde */
function askedByNoun(phrase: NounPhrase, hint: Hint, { lexicon, vocabulary }: World): Hint | undefined {
  const measure = asNounPhrase(phrase.measure);
  const determiner = phrase.determiner ?? measure?.determiner;
  if (!determiner || !lexicon.find(determiner, 'determiner')?.traits.wh || !phrase.noun) return undefined;
  const isAmount = determiner === WORDS.howMany || determiner === WORDS.howLong;
  const noun = nounKeyOf(phrase, lexicon);
  const timeSort = TIME_NOUNS[phrase.noun];
  if (timeSort && (isAmount ? caseOfPhrase(phrase) === 'loc' && timeSort === 'date' : !phrase.compound))
    return { ...hint, slot: 'time', sorts: timeSort === 'day' ? ['day', 'date'] : [timeSort] };
  if (!isAmount) return hint.noun === undefined ? { ...hint, noun } : hint;
  const [part] = listed(phrase.compound ?? measure?.noun);
  const isUnit = (word: string): boolean =>
    Boolean(rootOfPhrase(word, lexicon)?.traits.unit) ||
    Boolean(TIME_NOUNS[word]) ||
    vocabulary.measuredBy(baseUnit(word)) !== undefined;
  if (typeof part === 'string' && (isUnit(part) || ANY_THING.includes(part)))
    return { ...hint, noun: nounKey(phrase.noun, lexicon), sorts: NUMBER };
  if (ANY_THING.includes(phrase.noun)) return { ...hint, noun: hint.noun ?? folded(SAID.stock), sorts: NUMBER };
  if (hint.noun !== undefined)
    return { ...hint, unit: vocabulary.measuredBy(baseUnit(phrase.noun)) && baseUnit(phrase.noun), sorts: NUMBER };
  return isUnit(phrase.noun)
    ? { ...hint, unit: baseUnit(phrase.noun), sorts: NUMBER }
    : { ...hint, noun, sorts: NUMBER };
}

export function asking(phrase: Phrase, hint: Hint, world: World): Constraint | undefined {
  const noun = asNounPhrase(phrase);
  const word = lemmaOf(phrase) ?? '';
  if (!isSimple(phrase)) return undefined;
  if (isModifier(phrase)) {
    if (word === SAID.aged && lemmaOf(phrase.object) === WORDS.howMany)
      return { test: 'ask', hint: { ...hint, unit: folded(SAID.age), sorts: NUMBER } };
    if (phrase.having === WORDS.where) return { test: 'ask', hint: { ...hint, noun: folded(SAID.homeTown) } };
    // kaç kişilik, kaç yıldızlı
    const measured = asNounPhrase(phrase.measuring ?? phrase.having);
    const asked = measured && askedByNoun(measured, hint, world);
    if (asked) return { test: 'ask', hint: asked };
    if (phrase.degree?.includes(WORDS.howLong) && !phrase.object) return { test: 'ask', word, hint };
  }
  const asked = (noun && askedByNoun(noun, hint, world)) ?? askedByWord(word, hint);
  return asked && { test: 'ask', hint: asked };
}
