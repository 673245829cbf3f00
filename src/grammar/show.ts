// The logical form as text. Operators nest as the morphemes' scopes do: def(yeşil(plural(oyuncak(araba)))).
import { listed } from '../../lexicon/text/lists.js';
import type { Event, Joined, Layer, Modification, Nominal, Term } from './terms.js';

/** Applies the operators that are there, the innermost first. */
const wrapped = (core: string, operators: (string | false | undefined)[]): string =>
  operators.reduce<string>((inner, operator) => (operator ? `${operator}(${inner})` : inner), core);

function showJoined({ conjunction, conjuncts }: Joined): string {
  return `${typeof conjunction === 'object' ? conjunction.lemma : 'and'}(${conjuncts.map(showLogicalForm).join(', ')})`;
}

const OPERATORS = { definite: 'def', specific: 'spec', indefinite: 'indef', bare: undefined };

function modified(core: string, layer: Layer, { modifiers }: Nominal): string {
  return modifiers
    .filter((it) => it.layer === layer)
    .reduceRight((text, it) => {
      if ('root' in it) return wrapped(text, [it.field !== 'article' && it.root.lemma]);
      return it.field === 'adjectives'
        ? wrapped(text, [showLogicalForm(it.term)])
        : `${it.field}(${text}, ${showLogicalForm(it.term)})`;
    }, core);
}

function showNominal(term: Nominal): string {
  const { head, conjuncts, possessor } = term;
  const stem = modified(head?.lemma ?? (conjuncts ? showJoined(conjuncts) : 'one'), 'stem', term);
  const counted = modified(wrapped(stem, [term.plural && 'plural']), 'number', term);
  const possessed = possessor ? `possessed(${counted}, ${showLogicalForm(possessor.term)})` : counted;
  const whole = modified(modified(possessed, 'possessive', term), 'after', term);
  const isCommon = head ? head.pos === 'noun' || head.pos === 'adjective' : !conjuncts;
  return modified(wrapped(whole, [isCommon && OPERATORS[term.reference]]), 'case', term);
}

function showModifier(term: Modification): string {
  const { head, link, degree, object } = term;
  const name = head?.lemma ?? link ?? '';
  const parts = [object, term.head && term.by, term.head && term.regarding].flatMap((it) =>
    it ? showLogicalForm(it) : [],
  );
  return wrapped(parts.length > 0 ? `${name}(${parts.join(', ')})` : name, degree.map((it) => it.lemma).reverse());
}

function showEvent(event: Event): string {
  const { source, subject, dependents, remnants, embedding } = event;
  const roles = [
    ...(subject?.dropped ? [`subject: ${showLogicalForm(subject)}`] : []),
    ...dependents.map((it) => `${it.role.replace(/s\.\d+$/, '')}: ${showLogicalForm(it.term)}`),
    ...(source.gap ? [`${source.gap}: _`] : []),
    ...remnants.map((it) => `gapping.${it.role}: ${showLogicalForm(it.term)}`),
  ];
  const head = event.verb
    ? wrapped(event.verb.lemma, event.voice)
    : `be(${listed(event.predicate).map(showLogicalForm).join()})`;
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

export function showLogicalForm(term: Term): string {
  const text =
    term.type === 'nominal'
      ? showNominal(term)
      : term.type === 'event'
        ? showEvent(term)
        : term.type === 'joined'
          ? showJoined(term)
          : showModifier(term);
  return wrapped(text, [
    typeof term.particle === 'object' ? term.particle.lemma : term.particle,
    term.questioned && 'question',
  ]);
}
