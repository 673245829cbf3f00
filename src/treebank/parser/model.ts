// A trained parser, and its file.
import * as z from 'zod';
import { invalid } from '../../../lexicon/text/errors.js';
import { decode } from '../../input/decode.js';
import type { Lookahead } from './features.js';
import type { Classifier } from './maxent.js';
import { STEPS } from './realiser.js';

export interface ParserModel {
  readonly lookahead: Lookahead;
  /** @internal In a joint model its labels are a supertag and an operator together. */
  readonly supertagger: Classifier;
  /** @internal None in a joint model. */
  readonly operatorTagger: Classifier | undefined;
}

const KIND = 'devrik-parser';
/** The features of features.ts are part of the format: a change to them needs a new one. */
const FORMAT = 1;

const classifierSchema = z
  .object({ labels: z.array(z.string()).min(1), weights: z.array(z.tuple([z.string(), z.array(z.number())])) })
  .transform(({ labels, weights }): Classifier => ({ labels, weights: new Map(weights) }));

const fileSchema = z.object({
  lookahead: z.literal([0, 2]),
  supertagger: classifierSchema,
  operatorTagger: classifierSchema
    .refine(({ labels }) => labels.includes('NOP') && labels.every((it) => STEPS.some((step) => step === it)))
    .optional(),
});

export function writeModel(model: ParserModel): string {
  const { lookahead, supertagger, operatorTagger } = model;
  const stored = (it: Classifier | undefined): object | undefined =>
    it && { labels: it.labels, weights: [...it.weights] };
  return `${JSON.stringify({ kind: KIND, format: FORMAT, lookahead, supertagger: stored(supertagger), operatorTagger: stored(operatorTagger) })}\n`;
}

export function readModel(source: string | Uint8Array): ParserModel {
  const text = decode(source);
  const [, format] = new RegExp(`^\\{\\s*"kind":\\s*"${KIND}",\\s*"format":\\s*(\\d+)`).exec(text) ?? [];
  if (!format) throw invalid('this is no model of the parser; make one with `devrik treebank train`');
  if (Number(format) > FORMAT) throw invalid(`the model has format ${format}, which needs a newer Devrik`);
  try {
    const { lookahead, supertagger, operatorTagger } = fileSchema.parse(JSON.parse(text));
    return { lookahead, supertagger, operatorTagger };
  } catch {
    throw invalid('the model is damaged; train it again');
  }
}
