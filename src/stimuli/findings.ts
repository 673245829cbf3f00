// What is wrong with the rows of a sheet, gathered so that all of it can be told at once.
import { attempt, DevrikError } from '../../lexicon/text/errors.js';

export class Findings {
  readonly errors = new Set<string>();
  readonly warnings = new Set<string>();
  /** With those that were found twice. */
  failures = 0;

  constructor(readonly sheet: string) {}

  #where(row: number, column?: string): string {
    return `${this.sheet}row ${row}${column ? `, column "${column}"` : ''}: `;
  }

  warn(row: number, message: string): void {
    this.warnings.add(this.#where(row) + message);
  }

  fail(row: number, column: string | undefined, message: string): void {
    this.failures += 1;
    this.errors.add(this.#where(row, column) + message);
  }

  /** The result of the work; or, if it fails, nothing, and an error for the row. */
  check<T>(row: number, column: string | undefined, work: () => T): T | undefined {
    const result = attempt(work);
    if (!(result instanceof DevrikError)) return result;
    this.fail(row, column, result.message);
    return undefined;
  }
}
