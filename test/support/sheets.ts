import { readFileSync } from 'node:fs';
import { buildStimuli } from '../../src/index.js';
import { folderFiles } from '../../src/stimuli/formats/files.js';
import { planStudy } from '../../src/stimuli/study.js';

export const sheetOf = (...sentences) => [['sentence'], ...sentences.map((it) => [it])];
export const cellsOf = (sentence, design) => buildStimuli(sheetOf(sentence), design).trials;
export const LAB = readFileSync('examples/study/attraction.csv', 'utf8');
export const columns = { item: 'Set', condition: 'Attractor+Form', sentence: 'Text', answer: 'Key' };

export async function filesOf(source, design, format, task = 'reading') {
  const files = await folderFiles(planStudy(source, design), { format, task });
  return Object.fromEntries(files.map(({ name, content }) => [name, [...content].join('')]));
}
