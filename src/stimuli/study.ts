// A study: every item in every condition, dealt into lists.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import VERSION from '#built/version';
import type { Lexicon } from '../../lexicon/roots/lexicon.js';
import { unknownWord } from '../../lexicon/roots/lookup.js';
import { invalid } from '../../lexicon/text/errors.js';
import { tooLarge } from '../input/limits.js';
import { grammarOf, type TheoryOptions } from '../order/theories.js';
import { textKeeper, textOfBytes } from './bytes.js';
import { comprehensionOf, NO_QUESTION, type Comprehension } from './comprehension.js';
import { ConfoundTally, type Confounds } from './confounds.js';
import { withCosts, type Costs } from './costs.js';
import { conditionsOf, designOf, WORD_VIOLATIONS, type Condition, type Design, type DesignOptions } from './design.js';
import { Findings, readItems, type Item } from './items.js';
import { latinList, leastTargetRun } from './lists.js';
import { sheetOf, type Sheet, type SheetSource } from './sheet.js';
import { meaningIn, realiseIn, regionOf, stimulusIn, stimulusOf, type Stimulus } from './trial.js';
import { pairForRule, withWrongWord, type MinimalPair } from './violations.js';

export interface StimuliOptions extends DesignOptions, TheoryOptions {
  /** A second sheet, whose rows go into every list. */
  fillers?: SheetSource | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

type Cell = Stimulus & Comprehension & Partial<Costs>;

export interface Trial extends Cell {
  /** The list, from 1. */
  group: number;
  position: number;
  item: string;
  type: 'target' | 'filler';
  condition: string;
  focus: string;
  /** The levels of the other factors, `violation` among them. */
  factors: Record<string, string>;
  /** The sheet's other columns. */
  carried: Record<string, string>;
}

export interface Manifest {
  format: 1;
  version: string;
  seed: number;
  design: Omit<Design, 'seed'>;
  conditions: string[];
  /** The hash is of the cells, so it does not depend on how the file was saved. */
  input: Record<'items' | 'fillers', { rows: number; sha256: string } | null>;
}

export interface Study {
  manifest: Manifest;
  trials: Trial[];
  pairs: MinimalPair[];
  confounds: Confounds;
  warnings: string[];
}

/** A study whose trials are made as they are read, so that a large one fits in memory. */
export interface LazyStudy extends Omit<Study, 'trials'> {
  list(group: number): Generator<Trial>;
  /** By item and then by condition, without the fillers. */
  targets(): Generator<Trial>;
  readonly maxRegions: number;
  readonly carried: string[];
}

const MAX_CELLS = 2_000_000;

const summary = ({ columns, rows }: Sheet): Manifest['input']['items'] => {
  const hash = sha256.create().update(utf8ToBytes(JSON.stringify(columns.map((it) => it.name))));
  for (const { cells } of rows) hash.update(utf8ToBytes(JSON.stringify(cells.slice(0, columns.length))));
  return { rows: rows.length, sha256: bytesToHex(hash.digest()) };
};

interface Workshop {
  design: Design;
  lexicon: Lexicon;
  tally: ConfoundTally;
  pairs: MinimalPair[];
}

const OWN_ORDER: Condition = { name: 'filler', order: undefined, focus: undefined, levels: {}, violation: undefined };

function withOwnCells(cell: Cell, { own }: Item): Cell {
  const question = own.question === undefined ? {} : { question: own.question, answer: own.answer ?? '' };
  return { ...cell, context: cell.context || (own.context ?? ''), ...question };
}

function cellOf(
  items: Item[],
  index: number,
  condition: Condition,
  wantsYes: boolean,
  findings: Findings,
  { design, lexicon, tally, pairs }: Workshop,
): Cell {
  const item = items[index] as Item;
  if (!item.meaning) {
    const sentence = item.own.sentence ?? '';
    const regions = sentence.split(' ').map((text) => regionOf(text, '', null));
    return withOwnCells(
      { order: '', context: '', sentence, verdict: null, rules: [], regions, gloss: [], ...NO_QUESTION },
      item,
    );
  }
  const good = realiseIn(meaningIn(item.meaning, condition, lexicon), condition, lexicon);
  for (const root of good.form.guessed) findings.warn(item.row, unknownWord(root));
  for (const fault of good.form.faults) findings.warn(item.row, fault.message);
  const bad =
    condition.violation && condition.violation !== 'none' ? withWrongWord(good, condition.violation) : undefined;
  let stimulus = stimulusIn(good, condition.focus);
  if (bad)
    stimulus = {
      ...stimulus,
      ...stimulusOf(bad.words, good.text.slice(-1)),
      verdict: 'ungrammatical',
      rules: [bad.rule, ...stimulus.rules],
    };
  if (bad && condition.focus === design.focus[0]) pairs.push({ ...bad.pair, item: item.id, condition: condition.name });
  if (condition !== OWN_ORDER) tally.add(item.id, condition.name, stimulus, bad?.words ?? good.words);
  const others = [1, 2, 3, 4, 5].flatMap((ahead) => items[(index + ahead) % items.length]?.meaning?.subject ?? []);
  return withOwnCells(
    { ...(design.costs ? withCosts(stimulus, good) : stimulus), ...comprehensionOf(good.form, wantsYes, others) },
    item,
  );
}

function addRulePairs({ id, meaning }: Item, { design, lexicon, pairs }: Workshop): void {
  for (const rule of design.violations.filter((it) => !WORD_VIOLATIONS.includes(it))) {
    const pair = meaning && pairForRule(rule, meaning, lexicon);
    if (pair) pairs.push({ ...pair, item: id, condition: '' });
  }
}

function designWarnings(design: Design, items: number, conditions: number, fillers: number): string[] {
  const run = leastTargetRun(items, fillers);
  return [
    items % conditions !== 0 &&
      `${items} items do not divide among ${conditions} conditions, so the lists are not balanced; use ${conditions * Math.ceil(items / conditions)} items`,
    fillers > 0 &&
      run > design.maxTargets &&
      `with ${fillers} fillers up to ${run} targets come in a row; ${Math.ceil(items / design.maxTargets) - 1} fillers would keep that to ${design.maxTargets}`,
  ].filter((it) => typeof it === 'string');
}

export function planStudy(source: SheetSource, options: StimuliOptions = {}): LazyStudy {
  const { fillers: fillerSource, onProgress, lexicon: own, theory, ...settings } = options;
  const [design, lexicon] = [designOf(settings), grammarOf({ lexicon: own, theory })];
  const conditions = conditionsOf(design);
  const [sheet, fillerSheet] = [sheetOf(source), fillerSource === undefined ? undefined : sheetOf(fillerSource)];
  if (sheet.rows.length * conditions.length > MAX_CELLS)
    throw tooLarge(`the study has more than ${MAX_CELLS.toLocaleString('en')} sentences`);
  const [findings, fillerFindings] = [new Findings(''), new Findings('fillers, ')];
  const items = readItems(sheet, false, findings, lexicon);
  const fillers = fillerSheet ? readItems(fillerSheet, true, fillerFindings, lexicon) : [];
  const workshop: Workshop = { design, lexicon, tally: new ConfoundTally(lexicon), pairs: [] };
  const keep = textKeeper();
  let maxRegions = 0;
  // As bytes a cell takes a fifth of the memory that it does as objects.
  const stored = (cell: Cell | undefined): Uint8Array => {
    maxRegions = Math.max(maxRegions, cell?.regions.length ?? 0);
    return keep(JSON.stringify(cell ?? null));
  };
  const columnOf = (message: string): string | undefined =>
    sheet.columns.find(({ name }) => name !== '' && message.includes(name))?.header;
  const cells = items.map((item, index) => {
    // Within each condition of a list, yes and no take turns.
    const wantsYes = (Math.floor(index / conditions.length) + (index % conditions.length)) % 2 === 0;
    const made = conditions.map((it) =>
      stored(findings.check(item.row, columnOf, () => cellOf(items, index, it, wantsYes, findings, workshop))),
    );
    addRulePairs(item, workshop);
    onProgress?.(index + 1, items.length);
    return made;
  });
  const fillerCells = fillers.map(({ row }, index) =>
    stored(
      fillerFindings.check(row, undefined, () =>
        cellOf(fillers, index, OWN_ORDER, index % 2 === 0, fillerFindings, workshop),
      ),
    ),
  );
  const errors = [findings, fillerFindings].flatMap((it) =>
    [...it.errors].sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
  );
  if (errors.length > 0) throw invalid(`the sheet has errors:\n${errors.join('\n')}`);

  const trialOf = (group: number, position: number, index: number, conditionIndex: number | undefined): Trial => {
    const isFiller = conditionIndex === undefined;
    const { id, carried } = (isFiller ? fillers : items)[index] as Item;
    const { name, focus = '', levels, violation } = isFiller ? OWN_ORDER : (conditions[conditionIndex] as Condition);
    const cell = JSON.parse(textOfBytes(isFiller ? fillerCells[index] : cells[index]?.[conditionIndex])) as Cell;
    return {
      group,
      position,
      item: id,
      type: isFiller ? 'filler' : 'target',
      condition: name,
      focus,
      factors: violation ? { ...levels, violation } : levels,
      ...cell,
      carried,
    };
  };
  const counts = { items: items.length, conditions: conditions.length, fillers: fillers.length };
  const { seed, ...rest } = design;
  return {
    manifest: {
      format: 1,
      version: VERSION,
      seed,
      design: rest,
      conditions: conditions.map((it) => it.name),
      input: { items: summary(sheet), fillers: fillerSheet ? summary(fillerSheet) : null },
    },
    pairs: workshop.pairs,
    confounds: workshop.tally.result(),
    warnings: [
      ...findings.warnings,
      ...fillerFindings.warnings,
      ...designWarnings(design, items.length, conditions.length, fillers.length),
    ],
    maxRegions,
    carried: [...new Set([...items, ...fillers].flatMap((it) => Object.keys(it.carried)))],
    *list(group) {
      for (const [position, { item, condition }] of latinList(group - 1, counts, design).entries())
        yield trialOf(group, position + 1, item, condition);
    },
    *targets() {
      for (const index of items.keys())
        for (const condition of conditions.keys()) yield trialOf(0, 0, index, condition);
    },
  };
}

export const groupsOf = ({ manifest }: LazyStudy): number[] => manifest.conditions.map((_, index) => index + 1);

export function* trialsOf(study: LazyStudy): Generator<Trial> {
  for (const group of groupsOf(study)) yield* study.list(group);
}

/** The same call gives the same study. If any row is bad, the error names them all. */
export function buildStimuli(source: SheetSource, options?: StimuliOptions): Study {
  const study = planStudy(source, options);
  const { manifest, pairs, confounds, warnings } = study;
  return { manifest, trials: [...trialsOf(study)], pairs, confounds, warnings };
}
