// A clause on a noun: before it with a participle, or after it with ki.
import { WORDS } from '../../../lexicon/data/grammar-words.js';
import { outlineOf } from '../../../lexicon/morphology/outline.js';
import { listed, unlisted } from '../../../lexicon/text/lists.js';
import { grammarWord, precededBy } from '../builder.js';
import { readRelative } from '../clause/relatives.js';
import { clauseWord, silentSign, wordSign, type Surroundings } from '../construction.js';
import { CLASH, isFiniteDraft } from '../draft.js';
import { holds } from '../fields.js';
import type { Clause } from '../meaning.js';
import { NOMINATIVE } from '../scope.js';
import { asClause } from '../shape.js';
import { withComma } from '../sign.js';
import { nounModifier, type NounModifierRecord } from './modifier.js';

const SHARED = {
  field: 'relative',
  schema: holds.oneOrMore(holds.clause),
  use: NOMINATIVE,
  rank: 30,
  relation: 'acl',
} as const;

const PARTICIPLE = 'form=relative, marker=none|done, plural=no';

const afterModifier = ({ before }: Surroundings): boolean =>
  before.some((it) => ['participle', 'fact', 'adjective', 'setting'].includes(outlineOf(it).kind));

export const relativeModifier: NounModifierRecord<{ relative: Clause | Clause[] }> = nounModifier({
  ...SHARED,
  layer: 'number',
  select: ({ relative }) => listed(relative).filter((it) => it.form !== 'finite'),
  termOf: (clause, head, scope) => scope.clause(asClause(clause), { case: 'nom', relativeTo: head ?? 'nothing' }),
  silent: [silentSign('relative', `(N@num/N@num[form=noun]:^)\\N@poss[${PARTICIPLE}]:relative`)],
  // okuyan ve yazan çocuk
  words: {
    conjunction: ({ lemma, traits }) =>
      traits.connective && traits.joins
        ? [{ ...wordSign(`N/N@poss[${PARTICIPLE}]:^`, { connective: lemma }), occurs: afterModifier }]
        : [],
  },
  signOf(term, builder) {
    const lemma = term.type === 'event' ? term.source.connective : undefined;
    const clause = builder.phrase(term);
    return lemma
      ? precededBy(clause, grammarWord(builder, lemma, 'conjunction'), { connective: lemma }, builder)
      : clause;
  },
  standIn: (term, { plural }, builder) => builder.bare(term, { plural }),
  read({ fields, root, sequence }, phrase, reader) {
    if (fields.relative?.[0]?.fields.connective && sequence[0] === 'relative') throw CLASH;
    const clauses = fields.relative?.map((it): Clause =>
      isFiniteDraft(it) ? { ...reader.clause(it, {}), form: 'finite' } : readRelative(it, root, reader),
    );
    if (clauses) phrase.relative = unlisted(clauses);
  },
  examples: ['Kitabı okuyan çocuk uyudu.', 'Çok okuyan ve az konuşan çocuk uyudu.'],
});

/** It is read along with the other relative clauses. */
export const appositiveModifier: NounModifierRecord<{ relative: Clause | Clause[] }> = nounModifier({
  ...SHARED,
  name: 'appositive clause',
  layer: 'after',
  internal: ['appositive'],
  select: ({ relative }) => listed(listed(relative).find((it) => it.form === 'finite')),
  termOf: (clause, _, scope) => scope.clause(asClause(clause), { case: 'nom' }),
  words: {
    conjunction: ({ traits }) =>
      traits.class === 'relativiser'
        ? [clauseWord('(N\\N@case[form=noun]:^)/S@=person:relative', { appositive: true }, 'noun.appositive')]
        : [],
  },
  join(host, term, _, builder) {
    const that = withComma(
      builder.word(grammarWord(builder, WORDS.that, 'conjunction'), { appositive: true }),
      'before',
    );
    return withComma(builder.join(host, builder.join(that, builder.phrase(term))), 'after');
  },
  read: undefined,
  examples: ['Elif, ki çok çalışkandır, sınavı kazandı.'],
});
