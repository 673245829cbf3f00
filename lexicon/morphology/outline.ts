// What a word is to the words around it, whatever its root. Counting and ranking both see words in this way.
import type { PartOfSpeech } from '../data/root.js';
import { CASES, type Case } from '../data/semantics.js';
import type { Suffix } from '../data/suffix.js';
import { isOneOf } from '../text/lists.js';
import type { Word } from './spell.js';

const VERB_FORMS = [
  'finite',
  'imperative',
  'conditional',
  'participle',
  'fact',
  'action',
  'infinitive',
  'converb',
] as const;

export type Kind = PartOfSpeech | (typeof VERB_FORMS)[number] | 'predicate' | 'setting';

export interface Outline {
  readonly kind: Kind;
  readonly case: Case;
  /** The person of its possessive suffix. */
  readonly owner: 'none' | 'third' | 'other';
}

const KINDS: [ids: RegExp, kind: Kind][] = [
  [/^(IMP|OPT)$/, 'imperative'],
  [/COND$/, 'conditional'],
  [/^SP/, 'participle'],
  [/^FACT/, 'fact'],
  [/^(ACT|MANNER)$/, 'action'],
  [/^INF$/, 'infinitive'],
  [/^CVB/, 'converb'],
  [/^KI$/, 'setting'],
  [/^(WITH|FOR)/, 'adjective'],
  [/^COP$/, 'predicate'],
];

const changes: Partial<Outline>[] = [];

function changeBy({ id, derives }: Suffix): Partial<Outline> {
  const kase = id.toLowerCase();
  if (isOneOf(CASES, kase)) return { case: kase };
  if (/^P[123][SP]$/.test(id)) return { owner: id.startsWith('P3') ? 'third' : 'other' };
  const kind = derives === 'verb' ? 'finite' : (derives ?? KINDS.find(([ids]) => ids.test(id))?.[1]);
  if (kind === 'predicate') return { kind };
  return kind ? { kind, case: 'nom', owner: 'none' } : {};
}

export function outlineOf({ root, suffixes }: Word): Outline {
  let kind: Kind = root.pos === 'verb' ? 'finite' : root.pos;
  let kase: Case = 'nom';
  let owner: Outline['owner'] = 'none';
  for (const suffix of suffixes) {
    const change = (changes[suffix.index] ??= changeBy(suffix));
    kind = change.kind ?? kind;
    kase = change.case ?? kase;
    owner = change.owner ?? owner;
  }
  return { kind, case: kase, owner };
}

export const isVerbForm = (kind: Kind): boolean => isOneOf(VERB_FORMS, kind);

/** How a verb would govern it: by its case, or by the postposition that it is. */
export function slotOf({ root }: Word, { kind, case: kase }: Outline): string {
  if (kind === 'postposition') return root.lemma;
  if (kind === 'fact' || kind === 'action' || kind === 'infinitive') return `${kind}.${kase}`;
  return kase === 'nom' && !['noun', 'name', 'pronoun'].includes(kind) ? kind : kase;
}

/** A verb governs otherwise in each voice. */
export function governorOf({ root, suffixes }: Word): string {
  let name = root.lemma;
  for (const { id } of suffixes) if (id === 'PASS' || id === 'CAUS') name += `.${id}`;
  return name;
}
