// The files that the build bundles for browsers.
import { readFileSync } from 'node:fs';
import { packagePath } from '../lexicon/roots/package.js';
import type { ExperimentAssets } from '../src/stimuli/formats/documents.js';

const read = (name: string): string => readFileSync(packagePath('dist', 'browser', 'experiment', name), 'utf8');

export const experimentAssets = (): ExperimentAssets => ({ script: read('main.js'), style: read('main.css') });

export const PAGE_FOLDER = packagePath('dist', 'browser', 'page');
