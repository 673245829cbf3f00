// The logical form as text. Operators nest as the morphemes' scopes do: def(yeşil(plural(oyuncak(araba)))).
import type { Event, Joined, Modification, Nominal, Term } from './terms.js';

/** Applies the operators that are there, the innermost first. */
const wrapped = (core: string, operators: (string | false | undefined)[]): string =>
  operators.reduce<string>((inner, operator) => (operator ? `${operator}(${inner})` : inner), core);

function showJoined({ conjunction, conjuncts }: Joined): string {
  return `${typeof conjunction === 'object' ? conjunction.lemma : 'and'}(${conjuncts.map(showLogicalForm).join(', ')})`;
}

const REFERENCES = { definite: 'def', specific: 'spec', indefinite: 'indef', bare: undefined };

function showNominal(term: Nominal): string {
  const { head, conjuncts, compound, possessor } = term;
  let text = head?.lemma ?? (conjuncts ? showJoined(conjuncts) : 'one');
  if (compound) text = `compound(${text}, ${showLogicalForm(compound)})`;
  text = wrapped(text, [term.attribute?.lemma, term.plural && 'plural']);
  for (const modifier of term.modifiers.toReversed()) {
    if ('root' in modifier) text = wrapped(text, [modifier.field !== 'article' && modifier.root.lemma]);
    else if (modifier.field === 'adjectives') text = wrapped(text, [showLogicalForm(modifier.term)]);
    else text = `${modifier.field}(${text}, ${showLogicalForm(modifier.term)})`;
  }
  if (possessor) text = `possessed(${text}, ${showLogicalForm(possessor.term)})`;
  if (term.appositive) text = `relative(${text}, ${showLogicalForm(term.appositive)})`;
  const isCommon = head ? head.pos === 'noun' || head.pos === 'adjective' : !conjuncts;
  return wrapped(text, [isCommon && REFERENCES[term.reference], term.limiter?.lemma]);
}

function showModifier({ head, suffix, degree, object }: Modification): string {
  const name = head?.lemma ?? (suffix === 'WITH' ? 'having' : 'lacking');
  return wrapped(object ? `${name}(${showLogicalForm(object)})` : name, degree.map((it) => it.lemma).reverse());
}

function showEvent(event: Event): string {
  const { source, subject, dependents, remnants, embedding } = event;
  const roles = [
    ...(subject?.dropped ? [`subject: ${showLogicalForm(subject)}`] : []),
    ...dependents.map((it) => `${it.role.replace(/s\.\d+$/, '')}: ${showLogicalForm(it.term)}`),
    ...(source.gap ? [`${source.gap}: _`] : []),
    ...remnants.map((it) => `gapping.${it.role}: ${showLogicalForm(it.term)}`),
  ];
  const head = event.verb ? wrapped(event.verb.lemma, event.voice) : `be(${showLogicalForm(event.predicate as Term)})`;
  return wrapped(`${head}(${roles.join(', ')})`, [
    source.participle?.ability && 'able',
    source.participle?.negated && 'not',
    source.aspect,
    source.ability && 'able',
    event.negated && 'not',
    source.possibility && 'possible',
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
