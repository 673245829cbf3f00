// A study that the page has just made, in a frame. The page's policy allows no inline script, so it cannot be index.html itself.
import type { ExperimentData } from '../../src/stimuli/formats/documents.js';
import { runStudy } from '../experiment/run.js';

const study = sessionStorage.getItem('study');
if (study) runStudy(JSON.parse(study) as ExperimentData);
