#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import VERSION from '#built/version';
import { DevrikError } from '../lexicon/text/errors.js';
import { addAnalyze } from './analyze.js';
import { addChat } from './chat.js';
import { addFormat } from './format.js';
import { addGenerate } from './generate.js';
import { addInflect } from './inflect.js';
import { addJudge } from './judge.js';
import { example } from './lines.js';
import { addNarrate } from './narrate.js';
import { report, UsageError } from './output.js';
import { addParse } from './parse.js';
import { addReorder } from './reorder.js';
import { addServe } from './serve.js';
import { addStimuli } from './stimuli.js';
import { addTest } from './test.js';
import { addTreebank } from './treebank.js';

// Left alone, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=10');

// A reader that has seen enough, as head has, is no failure.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && stream === process.stdout)
      report('error', `cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? process.exitCode : 2);
  });

const program = new Command('devrik')
  .description('Turkish sentences in the word order that the context calls for')
  .version(VERSION)
  .addHelpText('after', example(`devrik reorder "Ayşe Fatma'yı arıyor."`))
  .exitOverride();

// Each command loads its own code only when it runs, which keeps the start fast.
for (const add of [
  addGenerate,
  addFormat,
  addParse,
  addReorder,
  addInflect,
  addAnalyze,
  addJudge,
  addTest,
  addChat,
  addNarrate,
  addStimuli,
  addServe,
  addTreebank,
])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof UsageError || error instanceof DevrikError) {
    report('error', error.message);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  } else throw error;
}
