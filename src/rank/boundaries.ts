// The features of taking two neighbours for two phrases, where they are likelier one.
import type { Feature } from '../../lexicon/data/weights.js';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { caseOfDraft, hasOpenPossessive, type Draft } from '../grammar/draft.js';
import { isPersonRoot } from '../grammar/noun/head.js';

export const isBareDraft = (draft: Draft): boolean =>
  caseOfDraft(draft) === 'nom' && !(draft.fields.owner ?? draft.fields.plural);

function boundaryBetween({ root, at, fields }: Draft, next: Draft, lexicon: Lexicon): Feature | undefined {
  if (!root || next.at !== at + (next.fields.article ? 2 : 1) || next.root?.pos !== 'noun') return undefined;
  // şüpheli bir araç, bu kavşakta
  if (root.pos === 'adjective' || (root.pos === 'pronoun' && lexicon.find(root.lemma, 'determiner')))
    return 'boundary.after-modifier';
  // salı günü
  if (root.traits.adverbial && next.root.traits.adverbial && next.fields.case === 'acc')
    return 'boundary.in-time-compound';
  if (root.traits.adverbial && isPersonRoot(next.root)) return undefined;
  // dağ yürüyüşü
  const isThing = root.pos === 'noun' && !isPersonRoot(root) && !root.traits.animal;
  const completes = hasOpenPossessive(next) && next.fields.owner === '3s' && !next.fields.compound;
  return isThing && completes && !next.fields.article && !fields.relative ? 'boundary.in-compound' : undefined;
}

export function boundaryFeatures(phrases: readonly Draft[], lexicon: Lexicon): Feature[] {
  const found: Feature[] = [];
  for (const first of phrases) {
    if (!first.fields.noun || !isBareDraft(first)) continue;
    for (const next of phrases) {
      const feature = boundaryBetween(first, next, lexicon);
      if (feature) found.push(feature);
    }
  }
  return found;
}
