// Our own examples: model-written meanings, whose sentences and trees the generator makes. The treebanks have few short
// everyday sentences, and hardly any whose verb is not last.
import { readFileSync } from 'node:fs';
import { builtInLexicon } from '../lexicon/roots/built-in.js';
import { packagePath } from '../lexicon/roots/package.js';
import { attempt, DevrikError } from '../lexicon/text/errors.js';
import { realise } from '../src/generate/realise.js';
import { allStructures } from '../src/grammar/order/orders.js';
import { resolve } from '../src/grammar/phrases.js';
import { showLogicalForm } from '../src/grammar/show.js';
import { validate } from '../src/grammar/validate.js';
import { toConllu } from '../src/render/conllu.js';
import { readAnnotation } from './gold.js';
import type { Example } from './treebanks.js';

const WEIGHT = 1.6;

/** Each meaning in its own order, and in one other. */
export function readExamples(): Example[] {
  const lexicon = builtInLexicon();
  const lines = readFileSync(packagePath('fit', 'examples.jsonl'), 'utf8').trim().split('\n');
  return lines.flatMap((line, index) => {
    const form = resolve(validate(JSON.parse(line)), lexicon);
    const { term } = form;
    const isFree = term.type === 'event' && term.remnants.length === 0 && term.dependents.length < 5;
    const others = isFree ? allStructures(term, {}).slice(1) : [];
    const structures = [undefined, ...others.filter((_, at) => at === index % others.length)];
    return structures.flatMap((structure, variant) => {
      const realisation = attempt(() => realise(form, structure));
      if (realisation instanceof DevrikError || (structure && realisation.violations.length > 0)) return [];
      const annotation = readAnnotation(toConllu(realisation));
      const [id, weight] = [`own ${index} ${variant}`, WEIGHT / (1 + variant)];
      return { ...annotation, id, treebank: 'own', weight, logicalForm: showLogicalForm(term) };
    });
  });
}
