// How far a reading, an analysis or one step is from a treebank's tree.
import type { Word } from '../lexicon/morphology/spell.js';
import { lastWord, plain } from '../lexicon/text/letters.js';
import { showLogicalForm } from '../src/grammar/show.js';
import type { Candidate, Sentence } from '../src/parse/candidates.js';
import { subtreesOf } from '../src/parse/forest.js';
import type { Verified } from '../src/parse/verify.js';
import type { Profile } from '../src/rank/profile.js';
import { Ranking, type Relation } from '../src/rank/ranking.js';
import { rowsOf } from '../src/render/dependencies.js';
import { universalFeatures, WORD_CLASSES } from '../src/render/universal.js';
import { isSubject, lettersIn, type Annotated, type Gold, type Match } from './gold.js';

const featureIn = (features: string, name: string): string | undefined =>
  features.split('|').find((it) => it.startsWith(`${name}=`));

const caseIn = (features: string): string => featureIn(features, 'Case') ?? 'Case=Nom';

/** The treebanks agree best on case, and least on the part of speech. */
export function lossOfWord(word: Word, parts: readonly Annotated[]): number {
  const [first] = parts;
  if (!first) return 0;
  const features = parts
    .map((it) => it.features)
    .reverse()
    .join('|');
  const own = universalFeatures(word.suffixes.map((it) => it.gloss));
  const [tag] = WORD_CLASSES[word.root.pos];
  const lemma = plain(lastWord(word.root.lemma));
  const differs = (name: string): boolean => featureIn(own, name) !== featureIn(features, name);
  const penalties: [isWrong: boolean, loss: number][] = [
    [caseIn(own) !== caseIn(features), 0.5],
    [differs('Person[psor]'), 0.4],
    [lemma !== plain(first.lemma), 0.3],
    [(tag === 'PROPN') !== (first.tag === 'PROPN'), 0.3],
    [tag !== first.tag, 0.1],
    [(tag === 'VERB') !== (first.tag === 'VERB'), 0.2],
    [own.includes('Mood=Imp') !== features.includes('Mood=Imp'), 0.2],
  ];
  return penalties.reduce((sum, [isWrong, loss]) => sum + (isWrong ? loss : 0), 0);
}

const lossOfMatch = ({ hasHead, hasSubject, hasObject, unit }: Match): number =>
  (hasHead ? 0 : 1) + (hasSubject ? 0 : 0.8) + (hasObject || !unit.features.match(/Case=(Nom|Acc)/) ? 0 : 0.3);

/** A sentence beside its tree. */
export class Comparison {
  readonly #offsets: number[] = [0];
  readonly #units: number[];

  constructor(
    readonly gold: Gold,
    { words }: Sentence,
    readonly logicalForm?: string,
  ) {
    for (const { text } of words) this.#offsets.push((this.#offsets.at(-1) ?? 0) + lettersIn(text));
    this.#units = this.#offsets.map((offset) => gold.unitAt(offset));
  }

  ofCandidate(candidate: Candidate): number {
    const offset = this.#offsets[candidate.end - 1];
    return lossOfWord(
      candidate,
      this.gold.words.filter((it) => it.offset === offset && !it.isMark),
    );
  }

  matchesOf({ realisation }: Verified): Match[] {
    const rows = rowsOf(realisation);
    let next = 0;
    const words = rows.map(({ form, head, ...row }): Annotated => {
      const offset = next;
      next += lettersIn(form);
      return { ...row, head: head ? rows.indexOf(head) : -1, offset, isMark: offset === next };
    });
    return this.gold.compare({ words });
  }

  ofReading(reading: Verified): number {
    const words = subtreesOf(reading.tree).flatMap(({ edge }) =>
      edge?.endsWord ? this.ofCandidate(edge.candidate) : [],
    );
    const isOther =
      this.logicalForm !== undefined && this.logicalForm !== showLogicalForm(reading.realisation.form.term);
    return [...this.matchesOf(reading).map(lossOfMatch), ...words].reduce((sum, loss) => sum + loss, isOther ? 1 : 0);
  }

  #firstConjunct(unit: number): number {
    return this.gold.words[unit]?.relation === 'conj' ? this.#firstConjunct(this.gold.headOf(unit)) : unit;
  }

  /** The chart has the last conjunct as the head, so all conjuncts count as one here. */
  ofStep({ text }: Relation, word: Profile, head: Profile): number {
    const [own = -1, other = -1] = [this.#units[word.end - 1], this.#units[head.end - 1]];
    const { gold } = this;
    if (own === other || /^(cc|discourse|punct)/.test(gold.words[own]?.relation ?? '')) return 0;
    const first = this.#firstConjunct(own);
    if (text.includes('.and.')) return first === this.#firstConjunct(other) ? 0 : 1;
    const wanted = gold.headOf(first);
    const hasHead = wanted === other || (wanted === this.#firstConjunct(other) && own < wanted);
    const annotated = gold.words[first];
    return (hasHead ? 0 : 1) + (annotated && isSubject(annotated) !== text.includes('subject') ? 0.8 : 0);
  }
}

/** A ranking that also counts each step's loss: to find the best derivation there is, or the likeliest bad one. */
export class GuidedRanking extends Ranking {
  constructor(
    { landmarks }: Ranking,
    private readonly comparison: Comparison,
    private readonly weight: number,
  ) {
    super(landmarks);
  }

  override attachment(relation: Relation, word: Profile, start: number, head: Profile): number {
    return super.attachment(relation, word, start, head) + this.weight * this.comparison.ofStep(relation, word, head);
  }
}
