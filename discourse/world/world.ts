// What is true: facts and tables, with the words that they are asked about in. A world can lie over another.
import { NUMBERED } from '../../lexicon/data/dialogue-words.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import type { Phrase } from '../../src/grammar/meaning.js';
import { isClause } from '../../src/grammar/shape.js';
import { folded, nameOf } from '../values/naming.js';
import type { Sort } from '../values/value.js';
import { NO_VOCABULARY, vocabularyOf, type OwnVocabulary, type Vocabulary } from '../values/vocabulary.js';
import { claimOf, claimsOf, EXISTS, type Claim } from './claim.js';
import { Facts, INDEX, narrows, type Changes, type Fact } from './facts.js';
import { implicationsOf } from './implications.js';
import { match } from './match.js';
import { Names } from './names.js';
import type { Table, Thing } from './property.js';
import { hitsFor } from './search.js';
import { statedProperties, type Naming } from './stated-properties.js';
import type { Steps } from './steps.js';

export const ASSUMPTIONS = ['listed', 'open', 'closed'] as const;
/** What the absence of a fact means. */
export type Assumption = (typeof ASSUMPTIONS)[number];

export interface Contents {
  readonly tables: readonly Table[];
  readonly vocabulary: OwnVocabulary;
}

export class World implements Naming {
  readonly lexicon: Lexicon;
  readonly facts: Facts;
  readonly tables: readonly Table[];
  readonly names: Names;
  readonly vocabulary: Vocabulary;
  readonly #ownVocabulary: OwnVocabulary;

  constructor(lexicon: Lexicon, { tables = [], vocabulary = NO_VOCABULARY }: Partial<Contents> = {}, base?: World) {
    const inherited = base ? base.#ownVocabulary : NO_VOCABULARY;
    this.#ownVocabulary = {
      scales: [...vocabulary.scales, ...inherited.scales],
      paraphrases: [...vocabulary.paraphrases, ...inherited.paraphrases],
    };
    const addsWords = vocabulary.scales.length + vocabulary.paraphrases.length > 0;
    this.lexicon = lexicon;
    this.vocabulary = base && !addsWords ? base.vocabulary : vocabularyOf(lexicon, this.#ownVocabulary);
    this.facts = new Facts(base?.facts);
    this.tables = [...(base?.tables ?? []), ...tables];
    this.names = new Names(this.tables, lexicon, base?.names);
  }

  /** The rows that the phrase names whole, with or without their noun: Konya treni, 1042 numaralı sipariş. */
  rowsNamedBy(key: string): Thing[] {
    const exact = this.names.rowsNamed(key);
    if (exact.length > 0 || !key.includes(' ')) return exact;
    const words = key.split(' ');
    return this.tables.flatMap((table) => {
      const isKind = (word: string): boolean =>
        table.kinds.some((it) => word.startsWith(it.slice(0, -1)) && word.length <= it.length + 2);
      const rest = words.filter((it) => !isKind(it) && !NUMBERED.some((word) => folded(word) === it)).join(' ');
      return table.isDescribed && !table.noun ? [] : this.names.rowsNamed(rest).filter((it) => it.table === table);
    });
  }

  keyOfThing(phrase: Phrase): string {
    const key = nameOf(phrase, this.lexicon);
    return this.rowsNamedBy(key)[0]?.key ?? key;
  }

  hasColumn(noun: string, sort: Sort): boolean {
    return this.tables.some(({ attributes }) => attributes.some((it) => it.sort === sort && it.noun === noun));
  }

  isRow(phrase: Phrase): boolean {
    return this.tables.length > 0 && !isClause(phrase) && this.rowsNamedBy(nameOf(phrase, this.lexicon)).length > 0;
  }

  /** The claim with its properties and with what follows from it. */
  factOf(claim: Claim): Fact {
    const made = (it: Claim, more?: Partial<Fact>): Fact => ({
      ...it,
      properties: statedProperties(it, this),
      implied: [],
      ...more,
    });
    const source = made(claim);
    for (const { clause, isRestatement } of implicationsOf(claim, this.lexicon)) {
      // What the grammar cannot say is left out: the fact itself stands.
      const implied = attempt(() => claimsOf(clause, this.lexicon));
      if (!(implied instanceof DevrikError))
        source.implied.push(...implied.map((it) => made(it, { source, isRestatement })));
    }
    return source;
  }

  /** The stated facts that this one contradicts: "Ali did not come" goes against "Ali came by train". */
  contradicted(fact: Fact): Fact[] {
    const found = fact.negated
      ? hitsFor({ ...fact, negated: false }, this).flatMap((it) =>
          it.isOther || (it.isLoose && !isGeneral(fact)) ? [] : it.fact,
        )
      : [fact, ...fact.implied].flatMap((it) => this.#denialsOf(it));
    return [...new Set(found.flatMap((it) => (it.source ? (it.isRestatement ? it.source : []) : it)))];
  }

  #denialsOf(fact: Fact): Fact[] {
    const keys = [INDEX.denial(fact), ...fact.parts.map((it) => INDEX.denial(fact, it))];
    const denials = fact.hedges.length > 0 || fact.negated ? [] : keys.flatMap((key) => [...this.facts.under(key)]);
    return denials.filter((it) => {
      const found = match(it, fact, this);
      return found && (!found.isLoose || isGeneral(it));
    });
  }

  /** Stores it as the newest fact. */
  add(fact: Fact): void {
    const same = this.facts.get(fact.key);
    if (same) this.facts.withdraw(same);
    this.facts.add(fact);
    this.names.learn(fact.clause);
    this.names.learnTopic(fact.clause);
  }

  /** Takes in the meanings as they were stored. None of them withdraws another. */
  *restoring({ added, withdrawn = [] }: Pick<Changes, 'added'> & Partial<Changes>): Steps<this> {
    for (const meaning of withdrawn) {
      const fact = this.facts.get(claimOf(meaning, this.lexicon).key);
      if (fact) this.facts.withdraw(fact);
    }
    for (const meaning of added) {
      this.add(this.factOf(claimOf(meaning, this.lexicon)));
      yield;
    }
    return this;
  }
}

/** Kimse gelmedi and Depoda laptop yok deny whatever fits them. */
const isGeneral = ({ verb, parts }: Claim): boolean =>
  verb === EXISTS || parts.some((it) => !narrows(it) && it.slot !== 'time');
