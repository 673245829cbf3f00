// From the draft of a phrase to its shortest meaning.
import { listOf } from '../../lexicon/data/root.js';
import { CASE_NAMES, type Case } from '../../lexicon/data/semantics.js';
import { caseOfDraft, copy, isClauseDraft, isFiniteDraft, isModifierDraft, type Draft } from '../grammar/draft.js';
import { preferredRoot } from '../grammar/modifier/preferred.js';
import { readNoun } from '../grammar/noun/noun-phrase.js';
import type { Reader, Setting } from '../grammar/reader.js';
import { postpositionCase } from '../grammar/resolve-phrase.js';
import type { Modifier, Phrase } from '../grammar/schema.js';
import { NOMINATIVE } from '../grammar/scope.js';
import { asNounPhrase } from '../grammar/shape.js';
import { hourValue } from '../grammar/value/hour.js';
import { readClause } from './read-clause.js';

function readModifier(draft: Draft, setting: Setting, reader: Reader): Phrase {
  const { fields, root } = draft;
  const phrase: Modifier = {};
  copy(draft, phrase, ['adjective', 'adverb', 'postposition', 'degree', 'particle']);
  for (const field of ['having', 'lacking'] as const)
    if (fields[field]) phrase[field] = readPhrase(fields[field] as Draft, NOMINATIVE, reader);
  // On a single word, -lI and -sIz make an adjective of the lexicon's kind.
  if (typeof (phrase.having ?? phrase.lacking) === 'string') reader.note('modifier.having-one-word');
  if (fields.object && root) {
    const object = fields.object as Draft;
    const inner: Setting =
      root.pos === 'postposition'
        ? {
            case: (it, head) => postpositionCase(root, asNounPhrase(it) ?? {}, head),
            isAdverbial: !root.traits.attributive,
          }
        : { case: (listOf(root.traits.object)[0] ?? 'abl') as Case };
    phrase.object = readPhrase(object, inner, reader);
  }
  const lemma = phrase.adjective ?? phrase.adverb;
  if (lemma === undefined || Object.keys(phrase).length > 1 || !setting.prefers) return phrase;
  return preferredRoot(lemma, setting.prefers, reader.lexicon)?.pos === root?.pos ? lemma : phrase;
}

export function readPhrase(draft: Draft, setting: Setting, reader: Reader): Phrase {
  reader.noteWord(draft.root);
  if (draft.fields.questioned) reader.questioned += 1;
  if (isClauseDraft(draft) && !draft.fields.gap) {
    const asked = reader.asked;
    const clause = readClause(draft, setting, reader);
    if (isFiniteDraft(draft) && !setting.isAdjunct) clause.form = 'finite';
    const usual = typeof setting.case === 'string' ? setting.case : setting.case(clause, undefined);
    if (clause.form && clause.form !== 'finite' && usual !== caseOfDraft(draft))
      clause.case = CASE_NAMES[caseOfDraft(draft)];
    if (reader.asked > asked && (reader.isStatement || clause.form === 'finite'))
      [clause.indirect, reader.asked] = [true, asked];
    return clause;
  }
  if (isModifierDraft(draft) && !draft.fields.and) return readModifier(draft, setting, reader);
  return hourValue.read(draft, setting) ?? readNoun(draft, setting, reader);
}
