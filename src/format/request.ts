// A template with its values, as the command and the route take it.
import * as z from 'zod';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { invalid } from '../../lexicon/text/errors.js';
import { format } from './format.js';

export const formatRequest = z.strictObject({
  template: z.string(),
  values: z.record(z.string(), z.unknown()).optional(),
});

export interface Formatted {
  text: string;
  warnings?: string[];
}

/** With the warnings that the library hands to `onWarning`. */
export function answerFormat(request: unknown, lexicon: Lexicon | undefined): Formatted {
  const { data } = formatRequest.safeParse(request);
  if (!data) throw invalid('expected { "template": "…", "values": { … } }, and no other field');
  const warnings = new Set<string>();
  const text = format(data.template, data.values, { lexicon, onWarning: (message) => warnings.add(message) });
  return warnings.size > 0 ? { text, warnings: [...warnings] } : { text };
}
