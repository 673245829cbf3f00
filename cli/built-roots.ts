// The command reads the compiled roots as a file, which is faster and takes less memory than loading them as code.
import { readFileSync } from 'node:fs';
import { packagePath } from '../lexicon/roots/package.js';

const text = readFileSync(packagePath('dist', 'built', 'roots.js'), 'latin1');

export default text.slice(text.indexOf('`') + 1, text.lastIndexOf('`'));
