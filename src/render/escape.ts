// Users' text stays text in markup and in LaTeX.

const XML: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** XML has no way to write most control characters, so they are left out. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"']/g, (it) => XML[it] ?? it).replace(/[^\P{Cc}\t\n\r]/gu, '');

const LATEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '|': '\\textbar{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '[': '{[}',
  ']': '{]}',
  '"': '\\textquotedbl{}',
  '∅': '$\\emptyset$',
  λ: '$\\lambda$',
  '∘': '$\\circ$',
  '≤': '$\\leq$',
  '·': '$\\cdot$',
  '\n': ' ',
  '\r': ' ',
};

export const escapeLatex = (text: string): string =>
  text.replace(/[\\^~|<>[\]"∅λ∘≤·\n\r{}$&#%_]/g, (it) => LATEX[it] ?? `\\${it}`);
