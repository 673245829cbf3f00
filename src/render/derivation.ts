// Derivations as a tree of text, and in the usual layout of CCG as SVG and LaTeX.
import { leavesOf, type Derivation } from '../ccg/derivation.js';
import { aligned } from './columns.js';
import { escapeLatex, escapeXml } from './escape.js';

export function derivationAsText(top: Derivation): string {
  const rows: string[][] = [
    ['', 'rule', 'category', 'ordering rule', 'ordering category', top.semantics === undefined ? '' : 'semantics'],
  ];
  const visit = (node: Derivation, branch: string, indent: string): void => {
    rows.push([
      branch + node.text,
      node.rule ?? '',
      node.category,
      node.orderingRule ?? '',
      node.ordering ?? '',
      node.semantics ?? '',
    ]);
    node.children.forEach((child, index) => {
      const isLast = index === node.children.length - 1;
      visit(child, `${indent}${isLast ? '└ ' : '├ '}`, `${indent}${isLast ? '  ' : '│ '}`);
    });
  };
  visit(top, '', '');
  const columns = top.semantics === undefined ? (rows.slice(1).some((row) => row[4]) ? 5 : 3) : 6;
  return aligned(rows.map((row) => row.slice(0, columns)));
}

/** A step under the leaves from `first` to `last`. */
interface Step {
  first: number;
  last: number;
  row: number;
  lines: string[];
  rule: string;
}

function stepsOf(top: Derivation): Step[] {
  const steps: Step[] = [];
  let leaves = 0;
  const visit = (node: Derivation): Step => {
    const below = node.children.map(visit);
    const first = below[0]?.first ?? leaves++;
    const row = Math.max(-1, ...below.map((it) => it.row)) + 1;
    const rule = [node.rule, node.orderingRule && `(${node.orderingRule})`].filter(Boolean).join(' ');
    const step = {
      first,
      last: below.at(-1)?.last ?? first,
      row,
      rule,
      lines: [node.category, node.ordering, node.semantics].filter((it) => it !== undefined),
    };
    steps.push(step);
    return step;
  };
  visit(top);
  return steps;
}

const [CHARACTER, LINE, MARGIN] = [7.3, 16, 12];

export function derivationAsSvg(top: Derivation): string {
  const [steps, leaves] = [stepsOf(top), leavesOf(top)];
  const widths = leaves.map((leaf) => leaf.text.length + 2);
  const spanOf = ({ first, last }: Step): number =>
    widths.slice(first, last + 1).reduce((sum, width) => sum + width, 0);
  for (const step of steps) {
    const lacking = Math.max(step.rule.length + 2, ...step.lines.map((line) => line.length)) + 2 - spanOf(step);
    for (let at = step.first; lacking > 0 && at <= step.last; at += 1)
      widths[at] = (widths[at] ?? 0) + lacking / (step.last - step.first + 1);
  }
  const x = (column: number): number =>
    Math.round(MARGIN + CHARACTER * widths.slice(0, column).reduce((sum, width) => sum + width, 0));
  const rowHeight = (row: number): number =>
    LINE * (0.8 + Math.max(...steps.filter((it) => it.row === row).map((it) => it.lines.length)));
  const y = (row: number): number => (row === 0 ? MARGIN + 1.4 * LINE : y(row - 1) + rowHeight(row - 1));
  const text = (content: string, left: number, right: number, baseline: number, style = ''): string =>
    `<text x="${(left + right) / 2}" y="${Math.round(baseline)}"${style}>${escapeXml(content)}</text>`;
  const shapes = steps.flatMap(({ first, last, row, lines, rule }) => {
    const [left, right, line] = [x(first) + 4, x(last + 1) - 4, Math.round(y(row))];
    return [
      `<path d="M${left} ${line}H${right - Math.ceil(rule.length * 6.2)}" stroke="#555"/>`,
      ...(rule ? [text(rule, right, right, line + 3, ' text-anchor="end" font-size="10"')] : []),
      ...lines.map((content, index) =>
        text(content, left, right, line + (index + 1) * LINE, index > 0 ? ' fill="#0b5394"' : ''),
      ),
    ];
  });
  const words = leaves.map((leaf, index) =>
    text(leaf.text, x(index), x(index + 1), MARGIN + LINE, ' font-weight="bold"'),
  );
  const [width, height] = [x(widths.length) + MARGIN, Math.round(y((steps.at(-1)?.row ?? 0) + 1)) + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="monospace" font-size="12" text-anchor="middle">`,
    `<title>${escapeXml(`Derivation of ${top.text}`)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    ...words,
    ...shapes,
    '</svg>',
  ].join('\n');
}

/** A plain tabular, which needs no package. Wrap it in \resizebox to fit a page. */
export function derivationAsLatex(top: Derivation): string {
  const [steps, leaves] = [stepsOf(top), leavesOf(top)];
  const line = (row: Step[], content: (step: Step) => string): string => {
    const cells: string[] = [];
    let column = 0;
    for (const step of row.toSorted((a, b) => a.first - b.first)) {
      for (; column < step.first; column += 1) cells.push('');
      cells.push(`\\multicolumn{${step.last - step.first + 1}}{c}{${content(step)}}`);
      column = step.last + 1;
    }
    return `${cells.join(' & ')} \\\\`;
  };
  const rows = Array.from({ length: (steps.at(-1)?.row ?? 0) + 1 }, (_, index) =>
    steps.filter((it) => it.row === index),
  );
  const body = rows.flatMap((row) => [
    line(row, ({ rule }) => `\\hrulefill{\\scriptsize ${escapeLatex(rule)}}`),
    line(row, ({ lines }) => escapeLatex(lines[0] ?? '')),
    ...[1, 2].flatMap((at) =>
      row.some((it) => it.lines[at]) ? line(row, ({ lines }) => `\\textit{${escapeLatex(lines[at] ?? '')}}`) : [],
    ),
  ]);
  const words = `${leaves.map((leaf) => `\\textbf{${escapeLatex(leaf.text)}}`).join(' & ')} \\\\`;
  return [`\\begin{tabular}{${'c'.repeat(leaves.length)}}`, words, ...body, '\\end{tabular}'].join('\n');
}
