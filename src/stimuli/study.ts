// A study: every item in every condition, dealt into lists.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import VERSION from '#built/version';
import { attempt, DevrikError, invalid } from '../../lexicon/text/errors.js';
import { tooLarge } from '../input/limits.js';
import { grammarOf, type TheoryOptions } from '../order/theories.js';
import type { Confounds } from './check/check.js';
import { problemAsText } from './check/problems.js';
import { dealingOf, versionIn } from './dealing.js';
import { asItIs, conditionsOf, designOf, type Condition, type Design, type DesignOptions } from './design.js';
import { Findings } from './findings.js';
import type { SheetSource } from './sheet/grid.js';
import { readItems, type Item, type TrialType } from './sheet/items.js';
import { unique } from './sheet/names.js';
import { sheetOf, type Sheet } from './sheet/sheet.js';
import { Stock, type Cell } from './stock.js';
import type { MinimalPair } from './violations.js';

export interface StimuliOptions extends DesignOptions, TheoryOptions {
  /** A second sheet, whose rows go into every list. */
  fillers?: SheetSource | undefined;
  /** A sheet whose rows come first in every list, in their own order. */
  practice?: SheetSource | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Trial extends Cell {
  /** The list, from 1. */
  group: number;
  /** The sheet's own name for that list. */
  list?: string;
  position: number;
  item: string;
  type: TrialType;
  condition: string;
  focus: string;
  /** The levels of the other factors, `violation` among them. */
  factors: Record<string, string>;
  /** The sheet's other columns. */
  carried: Record<string, string>;
}

type Input = { rows: number; sha256: string } | null;

export interface Manifest {
  format: 1;
  version: string;
  seed: number;
  design: Omit<Design, 'seed'>;
  conditions: string[];
  /** The hash is of the cells, so it does not depend on how the file was saved. */
  input: Record<'items' | 'fillers', Input> & { practice?: Input };
}

export interface Study {
  manifest: Manifest;
  trials: Trial[];
  pairs: MinimalPair[];
  confounds: Confounds;
  /** The problems of `confounds` are among them. */
  warnings: string[];
}

/** A study whose trials are made as they are read, so that a large one fits in memory. */
export interface LazyStudy extends Omit<Study, 'trials'> {
  list(group: number): Generator<Trial>;
  /** By item and then by condition, without the fillers. */
  targets(): Generator<Trial>;
  /** The name of each list. */
  readonly lists: string[];
  readonly maxRegions: number;
  /** The keys of the trials' `factors` and `carried`. */
  readonly factors: string[];
  readonly carried: string[];
  readonly itemNames: string[];
  readonly hasOwnQuestions: boolean;
  readonly hasChoices: boolean;
}

const MAX_CELLS = 2_000_000;
const TOO_MANY_CELLS = `the study has more than ${MAX_CELLS.toLocaleString('en')} sentences`;

function summary({ columns, rows }: Sheet): Input {
  const hash = sha256.create().update(utf8ToBytes(JSON.stringify(columns.map((it) => it.name))));
  for (const { cells } of rows) hash.update(utf8ToBytes(JSON.stringify(cells.slice(0, columns.length))));
  return { rows: rows.length, sha256: bytesToHex(hash.digest()) };
}

/** Fillers and practice may stand among the items, or in a sheet of their own. */
function furtherSheet(source: SheetSource | undefined, name: string, { columns }: Design): Sheet | undefined {
  const sheet = source === undefined ? undefined : attempt(() => sheetOf(source, columns, true));
  if (sheet instanceof DevrikError) throw new DevrikError(sheet.code, `${name}: ${sheet.message}`);
  return sheet;
}

function withOwnNames(items: Item[]): Item[] {
  const names = unique(items.map((it) => it.id));
  return items.map((it, at) => ({ ...it, id: names[at] ?? it.id }));
}

export function planStudy(source: SheetSource, options: StimuliOptions = {}): LazyStudy {
  const { fillers: fillerSource, practice: practiceSource, onProgress, lexicon: own, theory, ...settings } = options;
  const [design, lexicon] = [designOf(settings), grammarOf({ lexicon: own, theory })];
  const sheet = sheetOf(source, design.columns);
  const further = {
    filler: furtherSheet(fillerSource, 'fillers', design),
    practice: furtherSheet(practiceSource, 'practice', design),
  };
  if (sheet.rows.length * conditionsOf(design, {}).length > MAX_CELLS) throw tooLarge(TOO_MANY_CELLS);
  const findings = {
    target: new Findings(''),
    filler: new Findings('fillers, '),
    practice: new Findings('practice, '),
  };
  const materials = readItems(sheet, 'target', findings.target, lexicon);
  const conditions = conditionsOf(design, materials.factors);
  const itemsOf = (type: TrialType): Item[] => {
    const other = type === 'target' ? undefined : further[type];
    const inSheet = materials.items.filter((it) => it.type === type);
    return other ? withOwnNames([...inSheet, ...readItems(other, type, findings[type], lexicon).items]) : inSheet;
  };
  const items = { target: itemsOf('target'), filler: itemsOf('filler'), practice: itemsOf('practice') };
  if (items.target.length * conditions.length > MAX_CELLS) throw tooLarge(TOO_MANY_CELLS);
  const hasOwnQuestions = sheet.columns.some((it) => it.name === 'question');
  // In a lab's own sheet, a trial without a question is meant to have none.
  const stock = new Stock({ design, lexicon }, sheet.columns, !(hasOwnQuestions && 'condition' in materials.factors));
  const conditionsFor = (type: TrialType): Condition[] => (type === 'target' ? conditions : [asItIs(type)]);
  const cellsFor = (type: TrialType): (Uint8Array | undefined)[][] =>
    items[type].map((_, at, all) => {
      const made = stock.add(all, at, conditionsFor(type));
      if (type === 'target') onProgress?.(at + 1, all.length);
      return made;
    });
  const cells = { target: cellsFor('target'), filler: cellsFor('filler'), practice: cellsFor('practice') };
  const errors = Object.values(findings).flatMap((it) =>
    [...it.errors].sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
  );
  if (errors.length > 0) throw invalid(`the sheet has errors:\n${errors.join('\n')}`);
  if (items.target.length === 0) throw invalid('the sheet has only fillers and practice');
  const dealing = dealingOf(items.target, items.filler, conditions, design, stock.check.problems);

  function trialOf(group: number, position: number, type: TrialType, index: number, conditionIndex = 0): Trial {
    const [item, condition] = [items[type][index] as Item, conditionsFor(type)[conditionIndex] as Condition];
    const { name, focus = '', factors } = condition;
    const [version, list] = [versionIn(item, condition), dealing.names?.[group - 1]];
    return {
      group,
      ...(list !== undefined && { list }),
      position,
      item: item.id,
      type,
      condition: name,
      focus,
      factors: { ...version?.factors, ...factors },
      ...stock.read(cells[type][index]?.[conditionIndex]),
      carried: { ...version?.carried },
    };
  }
  const versions = Object.values(items).flatMap((all) => all.flatMap((it) => [...it.versions.values()]));
  const keysIn = (records: Record<string, string>[]): string[] => [...new Set(records.flatMap(Object.keys))];
  const [{ seed, ...rest }, confounds] = [design, stock.check.result()];
  return {
    manifest: {
      format: 1,
      version: VERSION,
      seed,
      design: rest,
      conditions: conditions.map((it) => it.name),
      input: {
        items: summary(sheet),
        fillers: further.filler ? summary(further.filler) : null,
        ...(further.practice && { practice: summary(further.practice) }),
      },
    },
    pairs: stock.pairs,
    confounds,
    warnings: [
      ...materials.warnings,
      ...Object.values(findings).flatMap((it) => [...it.warnings]),
      ...dealing.warnings,
      ...confounds.problems.map(problemAsText),
    ],
    lists: dealing.names ?? Array.from({ length: dealing.count }, (_, at) => String(at + 1)),
    maxRegions: stock.maxRegions,
    factors: keysIn([...versions, ...conditions].map((it) => it.factors)),
    carried: keysIn(versions.map((it) => it.carried)),
    itemNames: items.target.map((it) => it.id),
    hasOwnQuestions,
    hasChoices: versions.some((it) => it.question?.choices),
    *list(group) {
      let position = 0;
      for (const index of items.practice.keys()) yield trialOf(group, (position += 1), 'practice', index);
      for (const { item, condition } of dealing.slotsOf(group - 1))
        yield trialOf(group, (position += 1), condition === undefined ? 'filler' : 'target', item, condition);
    },
    *targets() {
      for (const [index, own] of cells.target.entries())
        for (const [condition, cell] of own.entries()) if (cell) yield trialOf(0, 0, 'target', index, condition);
    },
  };
}

export const groupsOf = ({ lists }: LazyStudy): number[] => lists.map((_, index) => index + 1);

export function* trialsOf(study: LazyStudy): Generator<Trial> {
  for (const group of groupsOf(study)) yield* study.list(group);
}

/** The same call gives the same study. If any row is bad, the error names them all. */
export function buildStimuli(source: SheetSource, options?: StimuliOptions): Study {
  const study = planStudy(source, options);
  const { manifest, pairs, confounds, warnings } = study;
  return { manifest, trials: [...trialsOf(study)], pairs, confounds, warnings };
}
