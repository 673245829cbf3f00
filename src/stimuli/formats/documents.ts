// A study as a LaTeX document of glossed examples, as SSML, and as a page that runs it with jsPsych.
import { escapeLatex, escapeXml } from '../../render/escape.js';
import { gb4eLines } from '../../render/gloss.js';
import { NO, YES } from '../sheet/answers.js';
import { unique } from '../sheet/names.js';
import type { LazyStudy, Trial } from '../study.js';
import type { Value } from './formula.js';
import { RESULT_COLUMNS } from './names.js';
import type { Session } from './session.js';

const JUDGEMENTS = { felicitous: '', marked: '?', infelicitous: '\\#', ungrammatical: '*' };

export function* latexDocument(study: LazyStudy): Generator<string> {
  yield '% Made by Devrik, format 1.\n\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\usepackage{gb4e}\n\\noautomath\n\\begin{document}\n';
  let [last, count] = [undefined as string | undefined, 0];
  const END = '\\end{xlist}\n\\end{exe}\n';
  for (const { item, condition, context, sentence, gloss, verdict } of study.targets()) {
    // gb4e letters its sub-examples, and runs out after z.
    if (item !== last || count === 26) {
      yield `${last === undefined ? '' : END}\\begin{exe}\n\\ex Item ${escapeLatex(item)}\n\\begin{xlist}\n`;
      [last, count] = [item, 0];
    }
    count += 1;
    const heading = `{\\small ${escapeLatex(condition)}${context && `: \\textit{${escapeLatex(context.replaceAll('\n', ' '))}}`}}`;
    // The gloss has the grammar's spelling, and no marks.
    const isGlossed = gloss.map((it) => it.text.replace(/[-=∅]/g, '')).join(' ') === sentence.replace(/[.?!]$/, '');
    const lines = [
      ...(isGlossed ? [] : [`\\\\ {}${escapeLatex(sentence)}`]),
      ...(gloss.length > 0 ? [gb4eLines(gloss)] : []),
    ];
    yield `\\ex[${JUDGEMENTS[verdict ?? 'felicitous']}]{${heading}\n${lines.join('\n')}}\n`;
  }
  yield END;
  yield '\\end{document}\n';
}

/** Each sentence once, with emphasis on its focus, after a mark that names it. */
export function* ssmlDocument(study: LazyStudy): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Made by Devrik, format 1. -->\n<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="tr-TR">\n';
  for (const { item, condition, context, regions, focus } of study.targets()) {
    const said = regions.map(({ text, role }) =>
      role === focus ? `<emphasis level="strong">${escapeXml(text)}</emphasis>` : escapeXml(text),
    );
    const question = context && `<s>${escapeXml(context)}</s><break time="500ms"/>`;
    yield `<p><mark name="${escapeXml(`${item}-${condition}`)}"/>${question}<s>${said.join(' ')}</s></p>\n`;
  }
  yield '</speak>\n';
}

export interface ShownTrial extends Pick<Trial, 'type' | 'context' | 'sentence' | 'question' | 'answer'> {
  choices: string[];
  regions: Pick<Trial['regions'][number], 'text' | 'role' | 'letters'>[];
  /** What each row of its results has, under `columns`. */
  logged: Value[];
}

/** What the page's script, in server/experiment/, reads. Its texts are plain, and the script escapes them. */
export interface ExperimentData extends Session {
  format: 1;
  /** Those of the results, besides `RESULT_COLUMNS`. */
  columns: string[];
  lists: { name: string; trials: ShownTrial[] }[];
}

export interface ExperimentAssets {
  script: string;
  style: string;
}

/** One file with everything in it, so that it works offline and from a disk. */
export function* experimentPage(
  study: LazyStudy,
  session: Session,
  { script, style }: ExperimentAssets,
): Generator<string> {
  const { factors, carried } = study;
  const fields = ['position', 'item', 'type', 'condition', 'order', 'focus'] as const;
  const shown = (trial: Trial): ShownTrial => {
    const { type, context, sentence, question, answer, choices = [YES, NO], regions } = trial;
    const logged = [
      ...fields.map((it) => trial[it]),
      ...factors.map((it) => trial.factors[it]),
      ...carried.map((it) => trial.carried[it]),
    ];
    return {
      type,
      context,
      sentence,
      question,
      answer,
      choices,
      regions: regions.map(({ text, role, letters }) => ({ text, role, letters })),
      logged,
    };
  };
  const data: ExperimentData = {
    format: 1,
    ...session,
    columns: unique([...RESULT_COLUMNS, ...fields, ...factors, ...carried]).slice(RESULT_COLUMNS.length),
    lists: study.lists.map((name, at) => ({ name, trials: Array.from(study.list(at + 1), shown) })),
  };
  yield `<!doctype html>\n<html lang="tr">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>Deney</title>\n<style>${style}</style>\n<body></body>\n`;
  yield `<script type="application/json" id="study">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>\n<script>${script}</script>\n</html>\n`;
}
