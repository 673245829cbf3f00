// A study as the body of a response.
import type { Lexicon } from '../lexicon/roots/lexicon.js';
import type { DesignOptions } from '../src/stimuli/design.js';
import { folderFiles, mainFile, zipped, type StudyFile } from '../src/stimuli/formats/files.js';
import type { Format, Task } from '../src/stimuli/formats/names.js';
import { planStudy, trialsOf, type Trial } from '../src/stimuli/study.js';
import { readSheet } from '../src/stimuli/workbook.js';
import { experimentAssets } from './assets.js';

export interface StimuliJob {
  items: Uint8Array;
  fillers: Uint8Array | undefined;
  design: DesignOptions;
  theory: string | undefined;
  format: Format;
  task: Task;
  /** The whole folder as a zip file. */
  zip: boolean;
  /** Only the first so many trials, as JSON. */
  preview: number | undefined;
}

const bytesOf = ({ content }: StudyFile): Uint8Array =>
  Buffer.concat(Array.from(content, (piece) => Buffer.from(piece)));

export async function runStimuli(
  { items, fillers, design, format, task, zip, preview }: StimuliJob,
  lexicon: Lexicon,
): Promise<{ name: string; bytes: Uint8Array }> {
  const study = planStudy(await readSheet(items), {
    ...design,
    lexicon,
    fillers: fillers && (await readSheet(fillers)),
  });
  const output = { format, task, assets: experimentAssets };
  if (preview !== undefined) {
    const trials: Trial[] = [];
    for (const trial of trialsOf(study)) if (trials.push(trial) >= preview) break;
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
