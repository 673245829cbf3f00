// The generator, as the constructions see it.
import type { Semantics } from '../../lexicon/data/semantics.js';
import { unexpressed, type Morph } from '../../lexicon/morphology/morphs.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { DevrikError } from '../../lexicon/text/errors.js';
import { aside } from '../grammar/aside.js';
import type { Builder, BuildOptions, OrderedClause } from '../grammar/builder.js';
import { NOTHING_OUTSIDE, type Outside } from '../grammar/order/structure.js';
import { particles } from '../grammar/particles.js';
import { buildPhrase } from '../grammar/phrases.js';
import { suffixSign, type Sign } from '../grammar/sign.js';
import type { Term } from '../grammar/terms.js';
import type { Violation } from '../order/rules.js';
import { arrange, clusterOf } from './arrange.js';
import { entriesFor, morphsFor, morphsLinking, wordFor } from './look-up.js';
import { attachOneOf, join, modify, shiftBy } from './steps.js';

export class BottomUp implements Builder {
  readonly escaped: Outside['escaped'];
  readonly focused: Outside['focused'];

  constructor(
    readonly lexicon: Lexicon,
    readonly violations: Violation[] = [],
    readonly clauses: OrderedClause[] = [],
    outside = NOTHING_OUTSIDE,
  ) {
    this.escaped = outside.escaped;
    this.focused = outside.focused;
  }

  within(outside: Outside): Builder {
    return new BottomUp(this.lexicon, this.violations, this.clauses, outside);
  }

  phrase(term: Term, options?: BuildOptions): Sign {
    return aside.build(particles.build(this.bare(term, options), term, this), term, this);
  }

  bare(term: Term, options?: BuildOptions): Sign {
    return buildPhrase(term, this, options);
  }

  hasSuffix(semantics: Semantics): boolean {
    return morphsFor(semantics).length > 0;
  }

  attach(host: Sign, semantics: Semantics, choice?: Parameters<Builder['attach']>[2]): Sign {
    const sign = attachOneOf(host, morphsFor(semantics), choice);
    if (!sign) throw unexpressed(semantics);
    return sign;
  }

  attachAs(host: Sign, link: string): Sign {
    const sign = attachOneOf(host, morphsLinking(link));
    if (!sign) throw new DevrikError('ungrammatical', `the grammar has no suffix for "${link}"`);
    return sign;
  }

  attachAll(host: Sign, morphs: readonly Morph[]): Sign {
    let sign = host;
    for (const { suffix, entry } of morphs) sign = join(sign, suffixSign(suffix, entry));
    return sign;
  }

  readonly entries = entriesFor;
  readonly word = wordFor;
  readonly shift = shiftBy;
  readonly modify = modify;
  readonly join = join;
  readonly arrange = arrange;
  readonly cluster = clusterOf;
}
