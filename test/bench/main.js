// npm run bench -- [--data DIR] [--beside CHECKOUT] [PART...]. Each ratio is of two measures within this run.
import { parseArgs } from 'node:util';
import { dialogue, stimuli } from './applications.js';
import { beside } from './beside.js';
import { analysis, generation, memory, parsing } from './grammar.js';
import { kills, neighbours, turns } from './load.js';
import { narration } from './narration.js';
import { server } from './server.js';
import { suite } from './suite.js';
import { tables } from './tables.js';
import { templates } from './templates.js';
import { treebank } from './treebank.js';

const PARTS = {
  generation,
  templates,
  analysis,
  parsing,
  beside,
  memory,
  dialogue,
  tables,
  narration,
  suite,
  stimuli,
  server,
  neighbours,
  turns,
  kills,
  treebank,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { data: { type: 'string' }, beside: { type: 'string' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`"${unknown}" is no part of the benchmark; choose from ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  console.log(name);
  await PARTS[name](values.data, values.beside);
}
