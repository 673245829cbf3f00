// The options --gloss, --explain and --format, which generate and parse share.
import { Option, type Command } from 'commander';
import type { ExplainOptions, Explanation } from '../src/generate/sentence.js';
import { derivationAsLatex, derivationAsSvg, derivationAsText } from '../src/render/derivation.js';
import { glossAsExpex, glossAsGb4e, glossAsText } from '../src/render/gloss.js';

export interface FormatOptions extends ExplainOptions {
  format: string;
}

export const DERIVATION_FORMATS = { text: derivationAsText, svg: derivationAsSvg, latex: derivationAsLatex };
const GLOSS_FORMATS = { gb4e: glossAsGb4e, expex: glossAsExpex };

export const withExplainOptions = (command: Command, ...moreFormats: string[]): Command =>
  command
    .option('--gloss', 'show an interlinear gloss')
    .option('--explain', 'show the logical form and the derivation')
    .option('--english', 'show the gloss with English stems')
    .option('--semantics', 'show the derivation with the meaning of each step')
    .addOption(
      new Option('--format <format>', 'print only the derivation (svg, latex) or the gloss (gb4e, expex)')
        .choices([...Object.keys(DERIVATION_FORMATS), ...Object.keys(GLOSS_FORMATS), ...moreFormats])
        .default('text'),
    );

export const explainOptions = ({ gloss, explain, english, semantics, format }: FormatOptions): ExplainOptions => ({
  english,
  semantics,
  gloss: gloss ?? format in GLOSS_FORMATS,
  explain: explain ?? (format === 'svg' || format === 'latex'),
});

/** The heading with what was asked for under it; or, in another format than text, that alone. */
export function showExplained(
  heading: string,
  { gloss, logicalForm, derivation }: Explanation,
  format: string,
): string {
  if (gloss && (format === 'gb4e' || format === 'expex')) return GLOSS_FORMATS[format](gloss);
  if (derivation && (format === 'svg' || format === 'latex')) return DERIVATION_FORMATS[format](derivation);
  if (!gloss && !derivation) return heading;
  const parts = [heading, gloss && glossAsText(gloss), logicalForm, derivation && derivationAsText(derivation)];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
