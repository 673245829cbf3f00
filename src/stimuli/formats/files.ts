// The files of a study in each format.
import { unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { invalid } from '../../../lexicon/text/errors.js';
import { confoundsAsText } from '../check/report.js';
import { groupsOf, trialsOf, type LazyStudy, type Trial } from '../study.js';
import { experimentPage, latexDocument, ssmlDocument, type ExperimentAssets } from './documents.js';
import type { Format, Task } from './names.js';
import { pcibexScript, pcibexTable } from './pcibex.js';
import { sessionOf, type SessionOptions } from './session.js';
import { csv, forExcel, identifiers, pairsAsCsv, rowsOf, tableOf } from './table.js';

export interface StudyFile {
  name: string;
  /** In pieces, which are made as they are read. */
  content: Iterable<string | Uint8Array>;
}

export interface Output {
  format: Format;
  task: Task;
  assets: () => ExperimentAssets;
  session?: SessionOptions | undefined;
}

/** A zip file with a fixed date, so that the same files give the same bytes. */
export const zipped = (files: Record<string, Uint8Array>): Uint8Array =>
  zipSync(files, { mtime: new Date(2020, 0, 1) });

/** Its cells are typed as text or as numbers, so none can become a formula. */
async function workbook(study: LazyStudy): Promise<Uint8Array> {
  const { headers, row } = tableOf(study);
  const data = [headers, ...rowsOf(trialsOf(study), row)].map((cells) =>
    cells.map((value) =>
      typeof value === 'number' ? { type: Number, value } : value ? { type: String, value } : null,
    ),
  );
  return zipped(unzipSync(await writeXlsxFile(data, { sheet: 'stimuli', stickyRowsCount: 1 }).toBuffer()));
}

function* json(study: LazyStudy): Generator<string> {
  const { manifest, pairs, confounds, warnings } = study;
  yield `${JSON.stringify({ manifest, pairs, confounds, warnings }).slice(0, -1)},"trials":[`;
  let separator = '\n';
  for (const trial of trialsOf(study)) {
    yield separator + JSON.stringify(trial);
    separator = ',\n';
  }
  yield '\n]}\n';
}

/** PsychoPy evaluates a cell in square brackets as Python. */
const withoutList = (text: string): string => text.replace(/^\[(.*)\]$/s, '($1)');

/** It reads 1.10 as 1.1, 01 as 1, and NA as nothing. */
const isMisread = (name: string): boolean =>
  /^([+-]?[\d.,]+(e[+-]?\d+)?|nan?|n\/a|none|null|true|false|inf)$/i.test(name) && !/^(0|[1-9]\d{0,14})$/.test(name);

function psychopy(study: LazyStudy, trials: Iterable<Trial>): Generator<string> {
  const { headers, row } = tableOf(study);
  const prefixFor = (names: readonly string[], prefix: string): string => (names.some(isMisread) ? prefix : '');
  const [ofItem, ofCondition] = [prefixFor(study.itemNames, 'item'), prefixFor(study.manifest.conditions, 'condition')];
  const named = (trial: Trial): Trial =>
    trial.type === 'target' ? { ...trial, item: ofItem + trial.item, condition: ofCondition + trial.condition } : trial;
  return forExcel(
    csv(
      identifiers(headers),
      rowsOf(trials, (it) => row(named(it))),
      withoutList,
    ),
  );
}

/** The one file that goes to standard output. */
export async function mainFile(study: LazyStudy, { format, task, assets, session }: Output): Promise<StudyFile> {
  const table = tableOf(study);
  if (format === 'turblimp' && study.manifest.design.violations.length === 0)
    throw invalid('the format turblimp holds minimal pairs, so it needs violations');
  const files: Record<Format, () => Promise<StudyFile> | StudyFile> = {
    csv: () => ({ name: 'stimuli.csv', content: forExcel(csv(table.headers, rowsOf(trialsOf(study), table.row))) }),
    xlsx: async () => ({ name: 'stimuli.xlsx', content: [await workbook(study)] }),
    json: () => ({ name: 'stimuli.json', content: json(study) }),
    pcibex: () => ({ name: 'stimuli.csv', content: pcibexTable(study) }),
    jspsych: () => ({ name: 'index.html', content: experimentPage(study, sessionOf(study, task, session), assets()) }),
    psychopy: () => ({ name: 'conditions.csv', content: psychopy(study, trialsOf(study)) }),
    latex: () => ({ name: 'stimuli.tex', content: latexDocument(study) }),
    ssml: () => ({ name: 'stimuli.ssml', content: ssmlDocument(study) }),
    turblimp: () => ({ name: 'pairs.csv', content: pairsAsCsv(study.pairs) }),
  };
  return files[format]();
}

export const MANIFEST = 'manifest.json';

/** The files of a study's folder, the manifest last. */
export async function folderFiles(study: LazyStudy, output: Output): Promise<StudyFile[]> {
  const { format, task, session } = output;
  const files =
    format === 'psychopy'
      ? groupsOf(study).map((group) => ({ name: `list${group}.csv`, content: psychopy(study, study.list(group)) }))
      : [await mainFile(study, output)];
  if (format === 'pcibex')
    files.push({ name: 'main.js', content: [pcibexScript(study, sessionOf(study, task, session))] });
  if (study.manifest.design.violations.length > 0 && format !== 'turblimp')
    files.push({ name: 'pairs.csv', content: pairsAsCsv(study.pairs) });
  files.push({ name: 'confounds.txt', content: [confoundsAsText(study.confounds)] });
  const manifest = {
    ...study.manifest,
    output: { format, task, scale: session?.scale, resultsUrl: session?.resultsUrl },
    warnings: study.warnings,
    files: files.map((it) => it.name),
  };
  return [...files, { name: MANIFEST, content: [`${JSON.stringify(manifest, null, 2)}\n`] }];
}
