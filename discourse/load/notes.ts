// What loading a world has to tell: how each line was understood, and where that was a guess.
import { attempt, DevrikError } from '../../lexicon/text/errors.js';

export interface LineReading {
  /** The file and the line or column. */
  readonly where: string;
  readonly text: string;
  readonly understood: readonly string[];
}

export class LoadNotes {
  readonly warnings: string[] = [];
  /** Worked out only if someone asks. */
  readonly readings: (() => LineReading)[] = [];
  readonly #errors: DevrikError[] = [];

  warn(where: string, message: string): void {
    this.warnings.push(where === '' ? message : `${where}: ${message}`);
  }

  /** Runs the work, and keeps its failure for later, so that every bad line is reported at once. */
  trying<T>(where: string, work: () => T): T | undefined {
    const result = this.#errors.length < MAX_REPORTED ? attempt(work) : undefined;
    if (!(result instanceof DevrikError)) return result;
    this.#errors.push(where === '' ? result : new DevrikError(result.code, `${where}: ${result.message}`, result.rule));
    return undefined;
  }

  throwErrors(): void {
    const [first] = this.#errors;
    if (first) throw new DevrikError(first.code, this.#errors.map((it) => it.message).join('\n'), first.rule);
  }
}

const MAX_REPORTED = 50;

export const placeIn = (file: string, place: string): string => (file === '' ? place : `${file}, ${place}`);
