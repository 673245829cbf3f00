// npm run eval -- DIR [MEASURE...]. docs/figures.md says which public files DIR should hold.
import { existsSync } from 'node:fs';
import { answers, truthful } from './dialogues.js';
import { book, clauses, orders, pairs, unimorph, words } from './grammar.js';
import { confident, prose, readings, unaccused } from './readings.js';
import { alone, retell } from './retelling.js';
import { attachment, conversion } from './treebanks.js';

const MEASURES = {
  unimorph,
  clauses,
  words,
  orders,
  pairs,
  book,
  readings,
  prose,
  unaccused,
  confident,
  answers,
  truthful,
  retell,
  alone,
  conversion,
  attachment,
};

const [folder, ...names] = process.argv.slice(2);
if (!folder || !existsSync(folder) || names.some((name) => !Object.hasOwn(MEASURES, name))) {
  console.error(`usage: npm run eval -- FOLDER [${Object.keys(MEASURES).join(' ')}]`);
  process.exit(2);
}

const share = (items) => `${((100 * items.filter(Boolean).length) / items.length).toFixed(1)}% of ${items.length}`;

for (const name of names.length > 0 ? names : Object.keys(MEASURES)) {
  console.log(name);
  const groups = MEASURES[name](folder);
  if (!groups) continue;
  const all = Object.values(groups).flat();
  if (Object.keys(groups).length > 1)
    for (const [group, items] of Object.entries(groups)) console.log(`  ${group}: ${share(items)}`);
  console.log(all.length > 0 ? `  ${share(all)}` : '  its files are not in the folder');
}
