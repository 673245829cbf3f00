// Interlinear glosses as text and for the LaTeX packages gb4e and expex.
import type { GlossedWord } from '../generate/explain.js';
import { aligned } from './columns.js';
import { escapeLatex } from './escape.js';

export const glossAsText = (gloss: GlossedWord[]): string =>
  aligned([gloss.map((it) => it.text), gloss.map((it) => it.gloss)]);

const objectLine = (gloss: GlossedWord[]): string => gloss.map((it) => escapeLatex(it.text)).join(' ');

/** Grammatical labels go in small capitals; the lemma before them does not, even if it is an abbreviation. */
const glossLine = (gloss: GlossedWord[]): string =>
  gloss
    .map(({ gloss: text }) =>
      text
        .split(/((?<=[-[]|^(?=Q|ADD))[A-Z\d][A-Z\d.]*(?![\p{Ll}]))/u)
        .map((part, index) => (index % 2 === 1 ? `\\textsc{${part.toLowerCase()}}` : escapeLatex(part)))
        .join(''),
    )
    .join(' ');

/** The two aligned lines of a gb4e example. */
export const gb4eLines = (gloss: GlossedWord[]): string => `\\gll ${objectLine(gloss)} \\\\\n${glossLine(gloss)} \\\\`;

export const glossAsGb4e = (gloss: GlossedWord[]): string => `\\begin{exe}\n\\ex\n${gb4eLines(gloss)}\n\\end{exe}`;

export const glossAsExpex = (gloss: GlossedWord[]): string =>
  `\\ex\n\\begingl\n\\gla ${objectLine(gloss)} //\n\\glb ${glossLine(gloss)} //\n\\endgl\n\\xe`;
