// The suffixes that make a noun of a clause.
import { noun } from '../../../lexicon/data/features.js';
import type { Case, ClauseForm, Tense } from '../../../lexicon/data/semantics.js';
import type { Suffix } from '../../../lexicon/data/suffix.js';
import type { BuildOptions } from '../builder.js';
import { withCase } from '../noun/case.js';
import type { Outside } from '../order/structure.js';
import type { Dependent, Event } from '../terms.js';
import { AGREEING, CLAUSAL, keepingTense, onClause, type Subordinator } from './subordinator.js';

/** The arguments that a clause has to leave open, because their phrases stand outside it. */
function openLinks(dependents: readonly Dependent[], { escaped }: Outside): string[] {
  return dependents.flatMap((it) => {
    if (!it.link) return [];
    if (escaped.includes(it)) return it.link;
    return it.term.type === 'event'
      ? openLinks(it.term.dependents, { escaped, focused: [] }).map((link) => `${it.link}.${link}`)
      : [];
  });
}

interface NominalisationRecord extends Pick<Subordinator, 'examples'> {
  readonly form: ClauseForm;
  /** For each of its suffixes: the tense that it keeps, and the features of the noun beyond those of the family. */
  readonly suffixes: readonly { suffix: string; tense?: Tense; noun?: Record<string, string> }[];
  /** The form that categories know it by, if not its own. */
  readonly like?: ClauseForm;
  /** It shows no person, so its subject is understood from the clause above. */
  readonly controlled?: boolean;
  /** Picks one of several suffixes that mean the same. */
  readonly fits?: (suffix: Suffix, event: Event, options: BuildOptions) => boolean;
}

function nominalisation({
  form,
  suffixes,
  like = form,
  controlled,
  fits,
  examples,
}: NominalisationRecord): Subordinator {
  const category = (features = {}): string =>
    controlled
      ? `${noun('poss', { ...CLAUSAL, form: like, ...features })}\\S@neg[subject=none]:^~`
      : `${noun('num', { ...AGREEING, form: like, ...features })}\\S@neg[person=$p]:^~`;
  return {
    name: `${form} clause`,
    examples,
    embedding: form,
    relation: controlled ? 'xcomp' : 'ccomp',
    understood: controlled ? 'controller' : 'own',
    genitive: !controlled,
    suffixes: suffixes.map((it) =>
      onClause(it.suffix, category(it.noun), { ...(it.tense && { tense: it.tense }), form }),
    ),
    build(clause, event, builder, options) {
      const open = builder.escaped.length > 0 ? openLinks(event.dependents, builder).sort().join() : '';
      const sign = builder.attach(
        clause,
        keepingTense({ form }, event.tense, builder),
        ({ escaped = [] }, suffix) => escaped.toSorted().join() === open && (fits?.(suffix, event, options) ?? true),
      );
      return withCase(controlled ? sign : builder.attach(sign, { owner: event.person }), event.case, builder);
    },
  };
}

const BEFORE_VOWEL: readonly Case[] = ['acc', 'dat', 'gen'];

export const NOMINALISATIONS: readonly Subordinator[] = [
  nominalisation({
    form: 'fact',
    suffixes: [{ suffix: 'FACT' }, { suffix: 'FACT.FUT', tense: 'future' }],
    examples: ["Elif'in geldiğini biliyorum.", 'Senin kazanacağını söylediler.'],
  }),
  nominalisation({ form: 'action', suffixes: [{ suffix: 'ACT' }], examples: ['Senin gelmeni istiyorum.'] }),
  nominalisation({
    form: 'infinitive',
    suffixes: [{ suffix: 'ACT' }, { suffix: 'INF', noun: { case: 'nom|bare' } }],
    controlled: true,
    // -mAk loses its k before a vowel, and in a compound.
    fits: ({ id }, event, { inCompound }) => (id === 'ACT') === (inCompound ?? BEFORE_VOWEL.includes(event.case)),
    examples: ['Elif uyumak istiyor.', 'Elif yüzmeyi öğrendi.'],
  }),
  nominalisation({
    form: 'manner',
    like: 'action',
    suffixes: [{ suffix: 'MANNER' }],
    examples: ['Senin gülümseyişini özledim.'],
  }),
];
