// From the text of a cell to the value of a meaning's field.
import { inputOf, type Lexicon } from '../../../lexicon/roots/lexicon.js';
import { lookUp, lookUpVerb } from '../../../lexicon/roots/lookup.js';
import { invalid, quoted } from '../../../lexicon/text/errors.js';
import { capitalise, isAllCapitals, isCapitalised, lower } from '../../../lexicon/text/letters.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { ROLES } from '../../grammar/clause/roles/roles.js';
import type { Clause, Phrase } from '../../grammar/meaning.js';
import { FIELDS } from '../../grammar/schema.js';
import { phraseAt, withPhrase } from '../../grammar/shape.js';
import { parseJson } from '../../input/json.js';
import { parsePhrase, withOwnCase } from '../../parse/phrase.js';
import { valueName } from './names.js';

const PHRASE_FIELDS: string[] = [...ROLES, 'predicate', 'adjuncts', 'vocative', 'possessor', 'compound'];
const WORD_FIELDS = [
  'connective',
  'determiner',
  'attribute',
  'limiter',
  'particle',
  'interjection',
  'conjunction',
  'opener',
];
const LIST_FIELDS = ['adjuncts', 'adjectives', 'voice', 'new'];

/** A column with one of these names is likelier the user's own than a field, or is set by the design. */
const NOT_FROM_COLUMNS = [
  'order',
  'topic',
  'focus',
  'background',
  'tag',
  'form',
  'case',
  'gap',
  'and',
  'question',
  'agreement',
  'particle',
];

export function isField(name: string): boolean {
  const [first = '', ...inner] = name.split('.');
  if (inner.length === 0) return FIELDS.clause.includes(first) && !NOT_FROM_COLUMNS.includes(first);
  const isStep = (it: string): boolean => FIELDS.noun.includes(it) || FIELDS.clause.includes(it) || /^\d$/.test(it);
  return (PHRASE_FIELDS.includes(first) || first === 'and') && inner.every(isStep);
}

/** A tool that does not know Turkish turns i into I and I into i; this finds the lemma that was meant. */
function respelled(text: string, lexicon: Lexicon): string {
  const word = lower(text);
  if (lexicon.roots(word).length > 0 || !/[ıi]/.test(word)) return word;
  const input = inputOf(word, true);
  const sameButForDots = (lemma: string): boolean =>
    word.replaceAll('ı', 'i').startsWith(lower(lemma).replaceAll('ı', 'i'));
  const found = lexicon
    .analysesAt(input, 0)
    .find(
      ({ root, suffixes, end }) =>
        end === word.length &&
        sameButForDots(root.lemma) &&
        suffixes.every((it) => it.id === 'INF' || it.id === 'IMP' || it.id === '2SG'),
    );
  return found ? lower(found.root.lemma) + word.slice(found.root.lemma.length) : word;
}

function verbCell(text: string, lexicon: Lexicon): string {
  const word = respelled(checkedWord(text), lexicon);
  const [inflected] = lookUpVerb(lexicon, word).guessed
    ? lexicon.analysesAt(inputOf(word), 0).filter(({ root, end }) => root.pos === 'verb' && end === word.length)
    : [];
  if (inflected)
    throw invalid(
      `${quoted(text)} is inflected; give its stem, ${quoted(inflected.root.lemma)}, and the tense in a column of its own`,
    );
  return word;
}

/** Spreadsheets capitalise as they please, so the lexicon decides between a name and a common word. */
function wordCell(text: string, lexicon: Lexicon): string | undefined {
  const word = respelled(text, lexicon);
  const roots = lexicon.roots(word);
  const name = roots.find((it) => it.pos === 'name');
  const common = roots.find(
    (it) => it.pos === 'noun' || it.pos === 'pronoun' || (it.pos !== 'name' && !it.traits.imported),
  );
  const isName = name && (!common || (!name.traits.imported && (isCapitalised(text) || common.pos !== 'noun')));
  if (isName) return name.lemma;
  if (common) return isCapitalised(common.lemma) ? common.lemma : word;
  return roots.length > 0 || !lookUp(lexicon, word, ['noun', 'adjective', 'adverb']).guessed ? word : undefined;
}

function phraseCell(text: string, field: string, lexicon: Lexicon): Phrase {
  if (text.startsWith('{')) return parseJson(text) as Phrase;
  const [, hour, minute] = (field === 'time' && /^(\d\d?)(?:[.:](\d\d))?$/.exec(text)) || [];
  if (hour) return { hour: Number(hour), ...(Number(minute) > 0 && { minute: Number(minute) }) };
  const lemma = wordCell(checkedWord(text), lexicon);
  if (lemma !== undefined && (!lemma.includes(' ') || lexicon.roots(lemma).length > 0)) return lemma;
  const isWord = !text.includes(' ');
  // An unknown word is a name if it has a capital; otherwise it may be an inflected form, or else a new noun.
  if (isWord && isCapitalised(text) && !text.includes("'"))
    return isAllCapitals(text) && text.length > 4 ? capitalise(lower(text)) : text;
  const readings = parsePhrase(text, lexicon);
  const takesCase = field === 'adjuncts' || field === 'predicate';
  const reading = (takesCase ? undefined : readings.find((it) => it.case === 'nom')) ?? readings[0];
  if (reading) return takesCase ? withOwnCase(reading) : reading.phrase;
  if (isWord) return text;
  throw invalid(
    `${quoted(text)} is no phrase that the grammar knows; check its spelling, or add its words with --lexicon`,
  );
}

function scalar(text: string): unknown {
  const name = valueName(text);
  return name === 'true' || name === 'false' ? name === 'true' : name;
}

function valueOf(field: string, text: string, lexicon: Lexicon): unknown {
  if (field === 'verb') return verbCell(text, lexicon);
  if (field === 'count') return /^\d+$/.test(text) ? Number(text) : lower(text);
  if (field === 'noun') return wordCell(checkedWord(text), lexicon) ?? text;
  if (PHRASE_FIELDS.includes(field)) return phraseCell(text, field, lexicon);
  return WORD_FIELDS.includes(field) || field === 'adjectives' ? lower(text) : scalar(text);
}

/** The meaning with the field at the path set as the cell says. */
export function withCell(meaning: Clause, path: string, text: string, lexicon: Lexicon): Clause {
  const steps = path.split('.');
  // A number picks a conjunct or an adjunct, which is a phrase.
  const field = /^\d$/.test(steps.at(-1) ?? '') ? 'possessor' : (steps.at(-1) ?? '');
  const missing = steps
    .map((_, at) => steps.slice(0, at).join('.'))
    .find((it) => it && phraseAt(meaning, it) === undefined);
  if (missing) throw invalid(`the item has no ${missing}`);
  const isList = LIST_FIELDS.includes(field) && !text.startsWith('{');
  const values = (isList ? text.split(/ *[,;+] */) : [text])
    .map((it) => valueOf(field, it, lexicon))
    .filter((it) => it !== 'active');
  return withPhrase(meaning, path, (LIST_FIELDS.includes(field) ? values : values[0]) as Phrase);
}
