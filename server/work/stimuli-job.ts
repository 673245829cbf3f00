// A study, or the outline of its sheet, as the body of a response.
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import type { DesignOptions } from '../../src/stimuli/design.js';
import { folderFiles, mainFile, zipped, type Output, type StudyFile } from '../../src/stimuli/formats/files.js';
import { gridOf, type SheetSource } from '../../src/stimuli/sheet/grid.js';
import { guessColumns } from '../../src/stimuli/sheet/guess.js';
import { headerName } from '../../src/stimuli/sheet/names.js';
import { readSheet, readWorksheet } from '../../src/stimuli/sheet/workbook.js';
import { planStudy, trialsOf, type Trial } from '../../src/stimuli/study.js';
import { experimentAssets } from '../assets.js';

export interface Upload {
  bytes: Uint8Array;
  /** The worksheet. */
  sheet: string | undefined;
}

export interface StimuliJob extends Omit<Output, 'assets'> {
  items: Upload;
  fillers: Upload | undefined;
  practice: Upload | undefined;
  design: DesignOptions;
  theory: string | undefined;
  /** The whole folder as a zip file. */
  zip: boolean;
  /** Only the first so many trials, as JSON. */
  preview: number | undefined;
}

export interface Outline {
  worksheets: string[];
  worksheet?: string | undefined;
  headers: string[];
  /** The header that seems to have each job. */
  columns: Record<string, string>;
  /** Those of them that have it by their names. */
  named: Record<string, string>;
}

export async function outlineOf({ bytes, sheet }: Upload): Promise<Outline> {
  const { source, name, names } = await readWorksheet(bytes, { sheet });
  const grid = gridOf(source);
  const columns = guessColumns(grid);
  const named = Object.fromEntries(Object.entries(columns).filter(([job, header]) => headerName(header) === job));
  return { worksheets: names, worksheet: name, headers: grid.headers.filter(Boolean), columns, named };
}

const bytesOf = ({ content }: StudyFile): Uint8Array =>
  Buffer.concat(Array.from(content, (piece) => Buffer.from(piece)));

export async function runStimuli(
  { items, fillers, practice, design, format, task, session, zip, preview }: StimuliJob,
  lexicon: Lexicon,
): Promise<{ name: string; bytes: Uint8Array }> {
  const read = ({ bytes, sheet }: Upload): Promise<SheetSource> => readSheet(bytes, { sheet, columns: design.columns });
  const study = planStudy(await read(items), {
    ...design,
    lexicon,
    fillers: fillers && (await read(fillers)),
    practice: practice && (await read(practice)),
  });
  const output = { format, task, session, assets: experimentAssets };
  if (preview !== undefined) {
    const trials: Trial[] = [];
    for (const trial of preview > 0 ? trialsOf(study) : []) if (trials.push(trial) >= preview) break;
    const { manifest, pairs, confounds, warnings } = study;
    return {
      name: 'stimuli.json',
      bytes: Buffer.from(JSON.stringify({ manifest, pairs: pairs.slice(0, preview), confounds, warnings, trials })),
    };
  }
  if (zip)
    return {
      name: 'study.zip',
      bytes: zipped(Object.fromEntries((await folderFiles(study, output)).map((it) => [it.name, bytesOf(it)]))),
    };
  const file = await mainFile(study, output);
  return { name: file.name, bytes: bytesOf(file) };
}
