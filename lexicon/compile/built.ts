// Writes the modules of dist/built/.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../roots/package.js';
import { packNumbers } from '../text/number-table.js';

const pathOf = (name: string): string => packagePath('dist', 'built', `${name}.js`);

/** Whether the module was written from sources with this hash. */
export const isBuilt = (name: string, hash: string): boolean =>
  existsSync(pathOf(name)) && readFileSync(pathOf(name), 'utf8').startsWith(`// ${hash}\n`);

/** A template literal holds tabs and line ends as they are. No root has a character that it would have to escape. */
export function writeBuilt(name: string, text: string, hash = name): void {
  if (/[`\\]|\$\{/.test(text)) throw new Error(`the ${name} cannot stand in a template literal`);
  mkdirSync(packagePath('dist', 'built'), { recursive: true });
  writeFileSync(pathOf(name), `// ${hash}\nexport default \`${text}\`;\n`);
}

export const FITTED_WEIGHTS = packagePath('lexicon', 'data', 'fitted.txt');

export const FITTED_ORDER = packagePath('lexicon', 'data', 'fitted-order.txt');

/** A line in brackets names a template. Each line after it has a weight and the template's values, with tabs between. */
export function packWeights(text: string): string {
  let template = '';
  const weights = text.split('\n').flatMap((line) => {
    if (line.startsWith('[')) template = line.slice(1, -1);
    const [weight, ...values] = line.split('\t');
    return values.length > 0 ? [[[template, ...values], Number(weight)] as const] : [];
  });
  return packNumbers(weights);
}

export const writeAllWeights = (): void =>
  writeBuilt('weights', packWeights([FITTED_WEIGHTS, FITTED_ORDER].map((it) => readFileSync(it, 'utf8')).join('')));
