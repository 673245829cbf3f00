// A study as a LaTeX document of glossed examples, as SSML, and as a page that runs it with jsPsych.
import { escapeLatex, escapeXml } from '../../render/escape.js';
import { gb4eLines } from '../../render/gloss.js';
import { NO, YES } from '../comprehension.js';
import { groupsOf, type LazyStudy, type Trial } from '../study.js';
import type { Task } from './names.js';

const JUDGEMENTS = { felicitous: '', marked: '?', infelicitous: '\\#', ungrammatical: '*' };

export function* latexDocument(study: LazyStudy): Generator<string> {
  yield '% Made by Devrik, format 1.\n\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\usepackage{gb4e}\n\\noautomath\n\\begin{document}\n';
  const { conditions } = study.manifest;
  for (const { item, condition, context, gloss, verdict } of study.targets()) {
    const index = conditions.indexOf(condition);
    // gb4e letters its sub-examples, and runs out after z.
    if (index % 26 === 0) yield `\\begin{exe}\n\\ex Item ${escapeLatex(item)}\n\\begin{xlist}\n`;
    const heading = `{\\small ${escapeLatex(condition)}${context && `: \\textit{${escapeLatex(context)}}`}}`;
    yield `\\ex[${JUDGEMENTS[verdict ?? 'felicitous']}]{${heading}\n${gb4eLines(gloss)}}\n`;
    if (index % 26 === 25 || index === conditions.length - 1) yield '\\end{xlist}\n\\end{exe}\n';
  }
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

/** What the page's script, server/experiment/main.ts, reads. Its texts are plain, and the script escapes them. */
export interface ExperimentData {
  format: 1;
  task: Task;
  choices: string[];
  lists: (Pick<Trial, 'item' | 'condition' | 'context' | 'sentence' | 'question' | 'answer'> & {
    regions: string[];
  })[][];
}

export interface ExperimentAssets {
  script: string;
  style: string;
}

/** One file with everything in it, so that it works offline and from a disk. */
export function* experimentPage(study: LazyStudy, task: Task, { script, style }: ExperimentAssets): Generator<string> {
  const lists = groupsOf(study).map((group) =>
    Array.from(study.list(group), ({ item, condition, context, sentence, question, answer, regions }) => {
      return { item, condition, context, sentence, question, answer, regions: regions.map((it) => it.text) };
    }),
  );
  const data: ExperimentData = { format: 1, task, choices: [YES, NO], lists };
  yield `<!doctype html>\n<html lang="tr">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>Deney</title>\n<style>${style}</style>\n<body></body>\n`;
  yield `<script type="application/json" id="study">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>\n<script>${script}</script>\n</html>\n`;
}
