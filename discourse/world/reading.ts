// Which reading of a sentence a dialogue takes. It knows more than the sentence shows.
import { WORDS } from '../../lexicon/data/grammar-words.js';
import type { Observation } from '../../lexicon/data/weights.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { compoundHead } from '../../lexicon/roots/lookup.js';
import { isCapitalised, lastWord, plain } from '../../lexicon/text/letters.js';
import { isRecord, listed } from '../../lexicon/text/lists.js';
import type { Realisation } from '../../src/generate/realise.js';
import type { Clause, Meaning, NounPhrase, Phrase } from '../../src/grammar/meaning.js';
import { asNounPhrase, isClause, isModifier, rewritten, without } from '../../src/grammar/shape.js';
import type { Event } from '../../src/grammar/terms.js';
import type { Knowledge } from '../../src/parse/candidates.js';
import { understand, WANTED, type Understood } from '../../src/parse/search.js';
import type { Verified } from '../../src/parse/verify.js';
import { costOf } from '../../src/rank/weights.js';
import { isPerson } from '../../src/reorder/question-word.js';
import { isQuality } from '../values/difference.js';
import { folded, lemmaOf, sentenceFor } from '../values/naming.js';
import { daysNamed } from '../values/time.js';
import { isNameOfPerson } from './names.js';
import type { World } from './world.js';

const isDay = (phrase: Phrase | undefined): boolean =>
  asNounPhrase(phrase)?.and?.every(isDay) ?? daysNamed(folded(lemmaOf(phrase) ?? '')) !== undefined;

/** A person, a day or an adjective is no part of a compound: Can satışta, Klinik pazar günleri, büyük kızı. */
function countOfOddCompounds(meaning: Meaning, lexicon: Lexicon): number {
  let count = 0;
  rewritten(meaning, (part) => {
    const { noun, compound, attribute, count: number, measure, relative }: NounPhrase = isRecord(part) ? part : {};
    const before = [...listed<Phrase>(compound), ...listed(attribute)];
    const isTitled = compound === undefined && lexicon.find(noun ?? '', 'noun')?.traits.title;
    const isPersonal =
      !isTitled &&
      before.some(
        (it) =>
          typeof it === 'string' &&
          isCapitalised(it) &&
          (lexicon.find(lastWord(it), 'name')?.traits.person ?? isNameOfPerson(it, lexicon)),
      );
    if (
      isPersonal ||
      (relative !== undefined && (noun === WORDS.who || noun === WORDS.what)) ||
      (number !== undefined && asNounPhrase(measure)?.determiner !== undefined) ||
      listed<Phrase>(compound).some(
        (it) => typeof it === 'string' && isQuality(it, lexicon) && !lexicon.find(it, 'noun')?.traits.thing,
      ) ||
      (before.length > 0 && (isDay(noun) || (noun === WORDS.day && before.some(isDay) && !before.every(isDay))))
    )
      count += 1;
    return part;
  });
  return count;
}

/** Su tankeri bekliyor, Şafak programı sürüyor: a thing, and then an object whose suffix could be a compound's. */
function looksLikeCompound({ subject, source }: Event, { words }: Realisation, { names, lexicon }: World): boolean {
  const { subject: first, object: second } = source;
  if (typeof first !== 'string' || typeof second !== 'string' || !subject?.head || subject.head.pos === 'pronoun')
    return false;
  const next = words[words.findIndex((it) => it.root === subject.head) + 1];
  const isActor = isPerson(subject) || Boolean(subject.head.traits.animal ?? subject.head.traits.body);
  const isRow = names.rowsNamed(folded(first)).some((it) => it.table?.kinds.includes(folded(second)));
  return isRow || (!isActor && next !== undefined && compoundHead(lexicon, next.text)?.lemma === second);
}

function featuresInDialogue(
  { meaning, realisation }: Verified,
  { sentence }: Understood,
  world: World,
  isProse: boolean,
): Observation[] {
  const { term } = realisation.form;
  const found: Observation[] = [];
  // People leave question marks out: neyi yönetiyor is about no flute.
  if (sentence.mark === undefined && !term.asks) found.push('dialogue.statement-without-stop');
  // Neden saklandı? is about no cause that hid.
  if (
    sentence.mark === '?' &&
    !term.asks &&
    realisation.words.some(({ root }) => realisation.form.lexicon.roots(root.lemma).some((it) => it.traits.wh))
  )
    found.push('dialogue.question-word-as-noun');
  // A world is mostly about people, and the capital of a first word hides a name: Can geldi.
  if (
    !sentence.caseless &&
    [meaning, meaning.gapping, meaning.and?.[0]].some((it) => it?.subject === sentence.words[0]?.text)
  )
    found.push('dialogue.first-word-as-name');
  found.push(['dialogue.odd-compound', countOfOddCompounds(meaning, realisation.form.lexicon)]);
  if (term.type !== 'event' || meaning.fragment) return found;
  if (looksLikeCompound(term, realisation, world)) found.push('dialogue.compound-taken-apart');
  if (meaning.adjuncts?.some((it) => isClause(it) && it.separate && it.verb === undefined))
    found.push('dialogue.ise-as-condition');
  const isLong = sentence.words.length > 3;
  if (meaning.predicate !== undefined && meaning.subject === undefined && isLong)
    found.push('dialogue.predicate-without-subject');
  // In a story, Ormanda bir adam gördü goes on about its hero, as Ne okudu? does.
  const lacksObject =
    meaning.object === undefined &&
    term.verb?.traits.object !== undefined &&
    !term.verb.traits.intransitive &&
    term.voice.length === 0;
  const isNew = (isProse && term.subject?.reference === 'indefinite') || meaning.subject === WORDS.what;
  if ((lacksObject && isNew) || (term.verb && lemmaOf(meaning.subject) === WORDS.howLong))
    found.push('dialogue.new-subject-without-object');
  // Salon çatısı aktığı için kapalı: the çatı is the reason's.
  const isBareReason = (it: Phrase): boolean =>
    isModifier(it) &&
    it.object !== undefined &&
    isClause(it.object) &&
    it.object.subject === undefined &&
    it.object.verb !== undefined &&
    Object.keys(it.object).length <= 2;
  if (asNounPhrase(meaning.subject)?.compound !== undefined && meaning.adjuncts?.some(isBareReason) && isLong)
    found.push('dialogue.compound-before-bare-reason');
  if (isProse && meaning.topic === 'object' && meaning.subject !== undefined)
    found.push('dialogue.object-before-subject');
  return found;
}

/** The parser reads pişirdi as pişir- or as the causative of piş-. A world knows it as the listed verb. */
function withListedVerbs(meaning: Meaning, lexicon: Lexicon): Meaning {
  return rewritten(meaning, (part) => {
    const { verb, voice: [first, ...voice] = [] }: Clause = isRecord(part) ? part : {};
    if (!isRecord(part) || first !== 'causative') return part;
    const stem = plain(sentenceFor({ verb, voice: [first], tense: 'imperative' }, lexicon)).slice(0, -1);
    const root = lexicon.find(stem, 'verb');
    return root && !root.derived ? without({ ...part, verb: stem, voice: voice.length > 0 ? voice : undefined }) : part;
  });
}

/** `isProse` says that sentences have come before it. */
export function hear(text: string, knowledge: Knowledge, world: World, isProse = false): Understood {
  const near = understand(text, knowledge, WANTED.rivals);
  const extraOf = (reading: Verified, found: Understood): number =>
    costOf(featuresInDialogue(reading, found, world, isProse));
  const found = extraOf(near.readings[0], near) > 0 ? understand(text, knowledge, WANTED.all) : near;
  const [best = found.readings[0], ...rivals] = found.readings
    .map((it) => ({
      ...it,
      meaning: withListedVerbs(it.meaning, knowledge.lexicon),
      cost: it.cost + extraOf(it, found),
    }))
    .sort((a, b) => a.cost - b.cost);
  return { ...found, readings: [best, ...rivals] };
}
