// The logical form as text. Operators nest as the morphemes' scopes do: def(yeşil(plural(oyuncak(araba)))).
import { PRONOUNS } from '../../lexicon/data/grammar-words.js';
import { listed } from '../../lexicon/text/lists.js';
import {
  frameOfEvent,
  termsBefore,
  wordOf,
  type Dependent,
  type Event,
  type Joined,
  type Layer,
  type Modification,
  type Nominal,
  type Term,
} from './terms.js';

/** Applies the operators that are there, the innermost first. */
const wrapped = (core: string, operators: (string | false | undefined)[]): string =>
  operators.reduce<string>((inner, operator) => (operator ? `${operator}(${inner})` : inner), core);

/** The subject that binds kendi in a term, or that a clause without one understands. */
type Binder = Term | undefined;
export type Binders = ReadonlyMap<Term, Binder>;

const nameOf = (binder: Binder): string => (binder ? wordOf(binder) : PRONOUNS['3s']);

const understands = ({ subject, kind, source }: Event): boolean =>
  !subject && kind.understood !== 'own' && source.gap === undefined;

const subjectOf = (event: Event, above: Binder): Binder =>
  event.subject ??
  event.dependents.find((it) => it.role === 'subject')?.term ??
  (understands(event) ? above : undefined);

/** An infinitive's subject is the phrase that the frame picks; a subject's own infinitive is about anyone. */
function binderOf({ role, term }: Dependent, event: Event, above: Binder): Binder {
  const control =
    term.type === 'event' && term.kind.understood === 'controller' && !role.startsWith('adjuncts')
      ? frameOfEvent(event)?.control
      : undefined;
  if (role === 'subject') return term.type === 'event' ? ANYONE : above;
  return control ? (event.dependents.find((it) => it.role === control)?.term ?? ANYONE) : subjectOf(event, above);
}

const ANYONE: Term = {
  type: 'modifier',
  head: { lemma: 'arb', pos: 'pronoun', traits: {} },
  link: undefined,
  object: undefined,
  degree: [],
};

/** For the terms of a sentence that are shown on their own. */
export function bindersIn(top: Term): Binders {
  const binders = new Map<Term, Binder>();
  const visit = (term: Term | undefined, binder: Binder): void => {
    if (!term) return;
    binders.set(term, binder);
    if (term.type === 'event') for (const it of term.dependents) visit(it.term, binderOf(it, term, binder));
    else if (term.type === 'joined') for (const it of term.conjuncts) visit(it, binder);
    else if (term.type === 'modifier') visit(term.object, binder);
    else for (const it of [term.conjuncts, term.possessor?.term, ...termsBefore(term)]) visit(it, binder);
  };
  visit(top, undefined);
  return binders;
}

function showJoined({ conjunction, conjuncts }: Joined, binder: Binder): string {
  return `${typeof conjunction === 'object' ? conjunction.lemma : 'and'}(${conjuncts.map((it) => showLogicalForm(it, binder)).join(', ')})`;
}

const OPERATORS = { definite: 'def', specific: 'spec', indefinite: 'indef', bare: undefined };

function modified(core: string, layer: Layer, { modifiers }: Nominal, binder: Binder): string {
  return modifiers
    .filter((it) => it.layer === layer)
    .reduceRight((text, it) => {
      if ('root' in it) return wrapped(text, [it.field !== 'article' && it.root.lemma]);
      return it.field === 'adjectives'
        ? wrapped(text, [showLogicalForm(it.term, binder)])
        : `${it.field}(${text}, ${showLogicalForm(it.term, binder)})`;
    }, core);
}

function showNominal(term: Nominal, binder: Binder): string {
  const { head, conjuncts, possessor } = term;
  const noun = head?.traits.anaphor ? `${head.lemma}=${nameOf(binder)}` : head?.lemma;
  const stem = modified(noun ?? (conjuncts ? showJoined(conjuncts, binder) : 'one'), 'stem', term, binder);
  const counted = modified(wrapped(stem, [term.plural && 'plural']), 'number', term, binder);
  const possessed = possessor ? `possessed(${counted}, ${showLogicalForm(possessor.term, binder)})` : counted;
  const whole = modified(modified(possessed, 'possessive', term, binder), 'after', term, binder);
  const isCommon = head ? head.pos === 'noun' || head.pos === 'adjective' : !conjuncts;
  return modified(wrapped(whole, [isCommon && OPERATORS[term.reference]]), 'case', term, binder);
}

function showModifier(term: Modification, binder: Binder): string {
  const { head, link, degree, object } = term;
  const name = head?.lemma ?? link ?? '';
  const parts = [object, term.head && term.by, term.head && term.regarding].flatMap((it) =>
    it ? showLogicalForm(it, binder) : [],
  );
  return wrapped(parts.length > 0 ? `${name}(${parts.join(', ')})` : name, degree.map((it) => it.lemma).reverse());
}

function showEvent(event: Event, above: Binder): string {
  const { source, subject, dependents, remnants, embedding } = event;
  const roles = [
    ...(subject?.dropped ? [`subject: ${showLogicalForm(subject)}`] : []),
    ...(understands(event) ? [`subject: PRO=${nameOf(above)}`] : []),
    ...dependents.map(
      (it) => `${it.role.replace(/s\.\d+$/, '')}: ${showLogicalForm(it.term, binderOf(it, event, above))}`,
    ),
    ...(source.gap ? [`${source.gap}: _`] : []),
    ...remnants.map((it) => `gapping.${it.role}: ${showLogicalForm(it.term)}`),
  ];
  const head = event.verb
    ? wrapped(event.verb.lemma, event.voice)
    : `be(${listed(event.predicate)
        .map((it) => showLogicalForm(it, subjectOf(event, above)))
        .join()})`;
  return wrapped(`${head}(${roles.join(', ')})`, [
    source.participle?.ability && 'able',
    source.participle?.negated && 'not',
    source.aspect,
    source.ability && 'able',
    event.negated && 'not',
    source.possibility && 'possible',
    source.denied && 'not',
    embedding === 'finite' ? event.tense : source.tense,
    ...event.copula,
    embedding !== 'finite' && embedding !== 'relative' && (source.converb ?? embedding),
    source.question === true && 'question',
  ]);
}

export function showLogicalForm(term: Term, binder?: Binder): string {
  const text =
    term.type === 'nominal'
      ? showNominal(term, binder)
      : term.type === 'event'
        ? showEvent(term, binder)
        : term.type === 'joined'
          ? showJoined(term, binder)
          : showModifier(term, binder);
  return wrapped(text, [
    typeof term.particle === 'object' ? term.particle.lemma : term.particle,
    term.questioned && 'question',
  ]);
}
