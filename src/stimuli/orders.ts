// The order that a condition names: S, O and V, and X for the other phrases.
import { invalid } from '../../lexicon/text/errors.js';
import { sequenceForLabel, sequenceOf, type Sequence, type Structure } from '../grammar/order/structure.js';
import { ORDER_LABELS } from '../grammar/order/slots.js';

const PLAIN_ORDERS = [...ORDER_LABELS, 'SV', 'VS', 'OV', 'VO'];

export const ORDERS = [
  ...PLAIN_ORDERS,
  ...PLAIN_ORDERS.flatMap((label) => [...label, ''].map((_, at) => `${label.slice(0, at)}X${label.slice(at)}`)),
];

export const withoutOthers = (label: string): string => label.replace('X', '');

/** A phrase that forms a unit with the verb stays with it. */
const isOther = (it: Sequence[number]): boolean =>
  it !== 'verb' && it.path !== 'subject' && it.path !== 'object' && it.dependent.closeness === 'free';

const isTime = (it: Sequence[number] | undefined): boolean =>
  it !== undefined &&
  it !== 'verb' &&
  isOther(it) &&
  'head' in it.dependent.term &&
  Boolean(it.dependent.term.head?.traits.time);

/** dün sabah is read as two phrases, but nothing may come between them. */
const withTimesTogether = (sequence: Sequence, original: Sequence): Sequence =>
  original.reduce((done, it, at) => {
    const [before, rest] = [original[at - 1], done.filter((other) => other !== it)];
    return before && isTime(before) && isTime(it) ? rest.toSpliced(rest.indexOf(before) + 1, 0, it) : done;
  }, sequence);

export function sequenceFor(label: string | undefined, own: Structure): Sequence {
  if (label === undefined) return sequenceOf(own);
  const sequence = sequenceForLabel(withoutOthers(label), own);
  const others = sequenceOf(own).filter(isOther);
  if (label.includes('X') && others.length === 0)
    throw invalid(`the order ${label} needs a phrase besides the subject and the object`);
  if (!label.includes('X') && !label.startsWith('V')) return withTimesTogether(sequence, sequenceOf(own));
  // An order that begins with V has nothing before the verb.
  const [rest, before] = [sequence.filter((it) => !isOther(it)), label.split('X')[0] ?? ''];
  const last = { S: 'subject', O: 'object', V: 'verb' }[before.slice(-1)];
  return rest.toSpliced(rest.findIndex((it) => (it === 'verb' ? it : it.path) === last) + 1, 0, ...others);
}
