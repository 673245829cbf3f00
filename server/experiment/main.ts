// The script of a study's index.html, which has the study in it.
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';
import { runStudy } from './run.js';

runStudy(JSON.parse(document.getElementById('study')?.textContent ?? '') as ExperimentData);
