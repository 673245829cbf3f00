// Generates the phrases of a clause, each from its lexical head outward.
import type { Root } from '../../lexicon/data/root.js';
import { suffix } from '../../lexicon/morphology/inventory.js';
import type { Builder } from '../grammar/builder.js';
import { phraseCoordination } from '../grammar/noun/coordination.js';
import { buildNoun } from '../grammar/noun/noun-phrase.js';
import { particles } from '../grammar/particles.js';
import { atomOf, expressing, type Sign } from '../grammar/sign.js';
import { caseOf, type Modification, type Term } from '../grammar/terms.js';
import { generateClauses, generateEvent } from './clause.js';
import { attach, shift, word } from './sign.js';
import { join } from './steps.js';

function generateModifier({ head, suffix: id, degree, object }: Modification, context: Builder): Sign {
  const inner = object && generatePhrase(object, context);
  if (!head) return withDegree(attach(inner as Sign, suffix(id as string)), degree);
  if (head.pos === 'postposition' && inner && object) {
    const use = { N: caseOf(object), S: 'finite' }[atomOf(inner)] ?? 'A';
    return withDegree(join(inner, word(head, use)), degree);
  }
  const sign = withDegree(word(head, head.pos), degree);
  return inner ? join(shift(inner, 'compared'), sign) : sign;
}

const withDegree = (sign: Sign, degree: Root[]): Sign =>
  degree.reduceRight((modified, root) => join(word(root, atomOf(modified)), modified), sign);

export function barePhrase(term: Term, context: Builder): Sign {
  if (term.type === 'nominal') return expressing(term, buildNoun(term, context));
  if (term.type === 'modifier') return expressing(term, generateModifier(term, context));
  if (term.type === 'event') return generateEvent(term, context);
  return term.source ? generateClauses(term, context) : phraseCoordination.build(term, context);
}

export const generatePhrase = (term: Term, context: Builder): Sign =>
  particles.build(barePhrase(term, context), term, context);
