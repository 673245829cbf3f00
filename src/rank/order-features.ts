// What draws a phrase towards the start of its clause, or towards the verb.
import { PRESENTING } from '../../lexicon/data/narration.js';
import type { Root } from '../../lexicon/data/root.js';
import { counted } from '../../lexicon/roots/counts.js';
import { lastWord } from '../../lexicon/text/letters.js';
import { hashOf } from '../../lexicon/text/number-table.js';
import { isPersonRoot } from '../grammar/noun/head.js';
import { caseOf, frameOfEvent, termsBefore, wordOf, type Dependent, type Event, type Term } from '../grammar/terms.js';
import type { Occurrence } from './weights.js';

/** The center, in the last clause, in an earlier one, part of something known; or none of these. */
export type Givenness = 'center' | 'previous' | 'earlier' | 'inferable' | 'new';

/** A phrase with what the discourse says of it. */
export interface Contender {
  readonly dependent: Dependent;
  readonly givenness: Givenness;
  /** The last clause had the same verb, and another phrase in this role. */
  readonly isContrasted: boolean;
}

function headOf(term: Term): Root | undefined {
  if (term.type === 'event') return term.verb;
  const [conjunct] =
    (term.type === 'joined' ? term : term.type === 'nominal' ? term.conjuncts : undefined)?.conjuncts ?? [];
  return conjunct ? headOf(conjunct) : term.type === 'joined' ? undefined : term.head;
}

function wordsIn(term: Term | undefined): number {
  const sum = (terms: readonly (Term | undefined)[]): number => terms.reduce((total, it) => total + wordsIn(it), 0);
  switch (term?.type) {
    case undefined:
      return 0;
    case 'joined':
      return sum(term.conjuncts);
    case 'event':
      return (wordsIn(term.predicate) || 1) + sum(term.dependents.map((it) => it.term));
    case 'modifier':
      return (term.head ? 1 : 0) + term.degree.length + wordsIn(term.object);
    case 'nominal':
      return term.dropped
        ? 0
        : (term.head?.lemma.split(' ').length ?? 0) +
            term.modifiers.filter((it) => 'root' in it).length +
            sum([term.conjuncts, term.possessor?.term, ...termsBefore(term)]);
  }
}

const LENGTHS = [1, 2, 3, 5, 8];
const lengthOf = (term: Term): string => String(LENGTHS.findLast((it) => it <= wordsIn(term)) ?? 1);

function classOfAdverb({ pos, traits }: Root): string {
  const classes = ['sentence', 'time', 'direction', 'degree', 'manner'] as const;
  return pos === 'adverb' ? (classes.find((it) => traits[it]) ?? pos) : pos;
}

/** Its role; and of an adjunct, what sort of phrase it is. */
export function kindOf({ role, term }: Dependent): string {
  const first = term.type === 'joined' ? (term.conjuncts[0] ?? term) : term;
  if (!role.startsWith('adjuncts')) return first.type === 'event' ? `${role} clause` : role;
  if (first.type === 'event') return first.embedding === 'converb' ? 'converb' : `${first.embedding} clause`;
  if (first.type === 'modifier') return first.head ? classOfAdverb(first.head) : 'adjective';
  return headOf(first)?.traits.time ? 'second time' : caseOf(first);
}

export function formOf(term: Term): string {
  if (term.type === 'event')
    return `${term.source.converb ?? term.embedding}${term.subject && !term.subject.dropped ? ' with subject' : ''}`;
  if (term.type !== 'nominal')
    return term.type === 'modifier' && term.object?.type === 'event' ? 'on a clause' : term.type;
  const { head, reference, modifiers, possessor } = term;
  if (head?.pos === 'pronoun' || head?.pos === 'name') return head.pos;
  if (reference !== 'definite') return reference;
  if (modifiers.some((it) => it.field === 'determiner')) return 'with a determiner';
  if (modifiers.some((it) => it.field === 'relative')) return 'with a relative';
  if (!possessor) return term.plural ? 'plural' : reference;
  return possessor.term.type === 'nominal' && possessor.term.dropped ? 'owned' : 'with a possessor';
}

function animacyOf(term: Term): string | undefined {
  const head = term.type === 'nominal' ? headOf(term) : undefined;
  if (!head) return undefined;
  return isPersonRoot(head) || head.traits.animal
    ? 'animate'
    : ((['place', 'time', 'body'] as const).find((it) => head.traits[it]) ?? 'thing');
}

export function classOfVerb(event: Event): string {
  const { verb, predicate, voice, dependents } = event;
  if (!verb) return predicate?.type === 'modifier' && predicate.head?.traits.existential ? 'existential' : 'nominal';
  if (voice.at(-1) === 'passive') return 'passive';
  if (dependents.some((it) => it.role === 'object')) return 'transitive';
  if (PRESENTING.includes(verb.lemma)) return 'presenting';
  return frameOfEvent(event) && verb.traits.motion ? 'motion' : 'intransitive';
}

/** How often text has this word in this case right before this verb: yola çıktı. */
function closenessInText({ term }: Dependent, { verb }: Event): string | undefined {
  const head = headOf(term);
  const figure = verb && head && counted('argument', hashOf(caseOf(term)), hashOf(head.lemma), hashOf(verb.lemma));
  return figure === undefined ? undefined : String(Math.max(0, Math.min(4, Math.floor(figure))));
}

function particleOf({ term }: Dependent): string | undefined {
  if (term.type === 'nominal' && term.modifiers.some((it) => it.field === 'limiter')) return 'limiter';
  return typeof term.particle === 'object' ? term.particle.lemma : term.particle;
}

const determinerOf = (term: Term): string | undefined =>
  term.type === 'nominal'
    ? term.modifiers.flatMap((it) => (it.field === 'determiner' && 'root' in it ? it.root.lemma : []))[0]
    : undefined;

function firstAdjectiveOf(term: Term): string | undefined {
  const [adjective] = term.type === 'nominal' && term.head?.traits.time ? termsBefore(term, 'adjectives') : [];
  return adjective && wordOf(adjective);
}

/** It holds a possessor or a subject that is not named, and so needs an antecedent before it. */
function leansOnAnother(term: Term | undefined): boolean {
  if (term?.type === 'modifier') return leansOnAnother(term.object);
  if (term?.type === 'event') return term.dependents.every((it) => it.role !== 'subject');
  if (term?.type !== 'nominal') return false;
  return (
    term.dropped ||
    Boolean(term.head?.traits.anaphor) ||
    [term.possessor?.term, ...termsBefore(term, 'relative')].some(leansOnAnother)
  );
}

function placeAmongAdjuncts({ role }: Dependent, { source: { adjuncts = [] } }: Event): string | undefined {
  const at = role.startsWith('adjuncts') && adjuncts.length > 1 ? Number(role.split('.')[1]) : undefined;
  return at === undefined ? undefined : at === 0 ? 'first' : at === adjuncts.length - 1 ? 'last' : 'middle';
}

/** That of a pronoun, or of an owner who is not named. */
function personOf(term: Term): string | undefined {
  if (term.type !== 'nominal') return undefined;
  const owner = term.possessor?.term;
  return term.head?.traits.agreement ?? (owner?.type === 'nominal' && owner.dropped ? `of ${owner.person}` : undefined);
}

/** Each template with its values. One that lacks a value does not hold. */
function templatesOf(
  { dependent, givenness, isContrasted }: Contender,
  event: Event,
): Record<string, (string | undefined)[]> {
  const { term, closeness, link } = dependent;
  const [kind, form, head] = [kindOf(dependent), formOf(term), headOf(term)];
  const given = givenness === 'new' ? undefined : givenness;
  const word = head?.pos === 'name' || head?.pos === 'numeral' || term.type === 'event' ? undefined : head?.lemma;
  return {
    role: [kind],
    givenness: [given],
    'givenness of role': [kind, given],
    'givenness of form': [form, given],
    contrast: [isContrasted ? kind : undefined],
    form: [form],
    'form of role': [kind, form],
    case: [kind, caseOf(term), link ? 'argument' : 'adjunct'],
    animacy: [animacyOf(term)],
    'animacy of role': [kind, animacyOf(term)],
    length: [lengthOf(term)],
    'length of role': [kind, lengthOf(term)],
    particle: [particleOf(dependent)],
    'particle of role': [kind, particleOf(dependent)],
    determiner: [determinerOf(term)],
    'determiner of role': [kind, determinerOf(term) ?? firstAdjectiveOf(term)],
    'word governing': [
      word,
      term.type === 'modifier' && term.object ? (animacyOf(term.object) ?? formOf(term.object)) : undefined,
    ],
    'animacy and form': [kind, animacyOf(term), form],
    'form with anaphor': [kind, event.subject && !event.subject.dropped && leansOnAnother(term) ? 'yes' : undefined],
    word: [word && lastWord(word)],
    'word of role': [kind, word],
    'word and form': [word, form],
    'case of word': [word && lastWord(word), caseOf(term)],
    listed: [placeAmongAdjuncts(dependent, event)],
    'listed role': [kind, placeAmongAdjuncts(dependent, event)],
    'case and form': [caseOf(term), form],
    'form with person': [kind, personOf(term)],
    'verb of clause': [kind, term.type === 'event' ? term.verb?.lemma : undefined],
    'class of clause': [
      kind,
      event.subject && !event.subject.dropped ? 'subject' : 'no subject',
      event.source.connective ? 'connective' : 'none',
    ],
    closeness: [closeness === 'free' ? undefined : kind],
    'class of verb': [kind, classOfVerb(event)],
    'class of verb and form': [kind, classOfVerb(event), form],
    'class of verb and animacy': [kind, classOfVerb(event), animacyOf(term)],
    verb: [kind, event.verb && lastWord(event.verb.lemma)],
    company: [closenessInText(dependent, event)],
    'company of role': [kind, closenessInText(dependent, event)],
    negation: [kind, head?.traits.npi ? 'polar' : event.negated ? 'negated' : undefined],
  };
}

const ORDER = 'order';

/** A positive weight draws the phrase forward. */
export const featuresOfContender = (contender: Contender, event: Event): Occurrence[] =>
  Object.entries(templatesOf(contender, event)).flatMap(([template, values]): Occurrence[] =>
    values.every((it) => it !== undefined) ? [[[`${ORDER} ${template}`, ...values], 1]] : [],
  );

/** For the first before the second, where the neutral order has them so. Their opposites are for the reverse. */
export function featuresOfPair(earlier: Contender, later: Contender, event: Event): Occurrence[] {
  const [{ dependent: first }, { dependent: second }] = [earlier, later];
  const [isFirstKnown, isSecondKnown] = [earlier, later].map((it) => it.givenness !== 'new');
  const sorted = ({ term }: Dependent): string => animacyOf(term) ?? term.type;
  const areListed = [first, second].every((it) => it.role.startsWith('adjuncts'));
  const isAsListed = first.role.localeCompare(second.role, 'en', { numeric: true }) < 0;
  const longer = Math.log2(wordsIn(first.term) || 1) - Math.log2(wordsIn(second.term) || 1);
  return [
    [[`${ORDER} neutral`, 'any'], 1],
    [[`${ORDER} neutral`, `${kindOf(first)}, ${kindOf(second)}`], 1],
    [[`${ORDER} neutral`, `${kindOf(first)} ${formOf(first.term)}, ${kindOf(second)}`], 1],
    [[`${ORDER} neutral`, `${kindOf(first)}, ${kindOf(second)} ${formOf(second.term)}`], 1],
    [[`${ORDER} neutral`, `${kindOf(first)} ${formOf(first.term)}, ${kindOf(second)} ${formOf(second.term)}`], 1],
    [
      [`${ORDER} word beside`, `${wordOf(first.term)}, ${caseOf(second.term)} ${kindOf(second)}`],
      Number(first.term.type === 'modifier'),
    ],
    [
      [`${ORDER} word beside`, `${caseOf(first.term)} ${kindOf(first)}, ${wordOf(second.term)}`],
      Number(second.term.type === 'modifier'),
    ],
    [[`${ORDER} animacy of pair`, `${kindOf(first)} ${sorted(first)}, ${kindOf(second)} ${sorted(second)}`], 1],
    [
      [`${ORDER} givenness of pair`, `${kindOf(first)}, ${kindOf(second)}`],
      Number(isFirstKnown) - Number(isSecondKnown),
    ],
    [[`${ORDER} longer`, `${kindOf(first)}, ${kindOf(second)}`], longer / 2],
    [
      [
        `${ORDER} class of verb and pair`,
        `${classOfVerb(event)}, ${kindOf(first)} ${formOf(first.term)}, ${kindOf(second)}`,
      ],
      1,
    ],
    [[`${ORDER} longer`, 'any'], longer],
    [[`${ORDER} listed`, 'any'], areListed ? (isAsListed ? 1 : -1) : 0],
  ];
}
