// A treebank's tree as units. Treebanks differ on which word heads a name, a light verb or a postposition's phrase, so
// such words are one unit, and only the links between units count.
import { plain } from '../lexicon/text/letters.js';

export interface Annotated {
  readonly lemma: string;
  readonly tag: string;
  readonly features: string;
  /** The index of its head; -1 for the root. */
  head: number;
  relation: string;
  /** The letters and digits before the written word that holds it. */
  readonly offset: number;
  readonly isMark: boolean;
}

export interface Annotation {
  readonly text: string;
  readonly words: readonly Annotated[];
}

export const lettersIn = (text: string): number => plain(text).replace(/[^\p{L}\p{N}]/gu, '').length;

export function readAnnotation(block: string): Annotation {
  const words: Annotated[] = [];
  let [next, offset, sharedUntil] = [0, 0, 0];
  for (const line of block.split('\n')) {
    const [id = '', form = '', lemma = '', tag = '', , features = '', head, relation = ''] = line.split('\t');
    if (!/^\d+(-\d+)?$/.test(id)) continue;
    const [first = 0, last] = id.split('-').map(Number);
    if (first > sharedUntil) [offset, next, sharedUntil] = [next, next + lettersIn(form), last ?? first];
    if (last === undefined)
      words.push({ lemma, tag, features, head: Number(head) - 1, relation, offset, isMark: offset === next });
  }
  return { text: /^# text = (.*)$/m.exec(block)?.[1]?.trim() ?? '', words };
}

/** Starlang's treebanks hang juxtaposed clauses on the last one, where UD has the first. */
export function withFirstClauseAsHead(annotation: Annotation): Annotation {
  const { words } = annotation;
  words.forEach((first, index) => {
    const lastAt = first.head;
    const last = words[lastAt];
    if (first.relation !== 'parataxis' || !last || lastAt < index) return;
    for (const it of words)
      if (it.head === lastAt && it.relation === 'parataxis') [it.head, it.relation] = [index, 'conj'];
    [first.head, first.relation] = [last.head, last.relation];
    [last.head, last.relation] = [index, 'conj'];
  });
  return annotation;
}

const INSIDE_UNIT = /^(compound|flat|fixed|aux|cop|case|mark|goeswith|advmod:emph|dep)/;
const isScored = ({ isMark, relation }: Annotated): boolean => !isMark && !/^(punct|cc|discourse)/.test(relation);

export const isSubject = ({ relation }: Annotated): boolean => /^[nc]subj/.test(relation);
export const isObject = ({ relation }: Annotated): boolean => relation === 'obj';

/** What a reading has made of one unit. */
export interface Match {
  readonly unit: Annotated;
  readonly hasHead: boolean;
  /** It is a subject exactly if it should be, and so for an object. */
  readonly hasSubject: boolean;
  readonly hasObject: boolean;
}

export const isRight = ({ hasHead, hasSubject }: Match): boolean => hasHead && hasSubject;

export class Gold {
  readonly text: string;
  readonly words: readonly Annotated[];
  /** The indexes of the words that head a unit. */
  readonly units: readonly number[];

  constructor({ text, words }: Annotation) {
    this.text = text;
    this.words = words;
    this.units = words.flatMap((word, index) => (isScored(word) && this.unitOf(index) === index ? index : []));
  }

  unitOf(index: number): number {
    const word = this.words[index];
    const head = word && this.words[word.head];
    const isInside = head && (INSIDE_UNIT.test(word.relation) || (head.offset === word.offset && !head.isMark));
    return isInside ? this.unitOf(word.head) : index;
  }

  unitAt(offset: number): number {
    return this.unitOf(this.words.findLastIndex((it) => !it.isMark && it.offset <= offset));
  }

  /** The unit that one depends on; -1 for the root. */
  headOf(unit: number): number {
    return this.unitOf(this.words[unit]?.head ?? -1);
  }

  /** Each unit as a reading has it. Without a reading, all are wrong. */
  compare({ words }: Pick<Annotation, 'words'>): Match[] {
    const units = words.map(({ offset }) => this.unitAt(offset));
    return this.units.map((index) => {
      const unit = this.words[index] as Annotated;
      const leaving = words.filter((it, at) => isScored(it) && units[at] === index && units[it.head] !== index);
      return {
        unit,
        hasHead: leaving.length > 0 && leaving.every(({ head }) => (units[head] ?? -1) === this.headOf(index)),
        hasSubject: leaving.some(isSubject) === isSubject(unit),
        hasObject: leaving.some(isObject) === isObject(unit),
      };
    });
  }
}
