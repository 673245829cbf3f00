export type Value = string | number | null | undefined;

/** A spreadsheet takes a cell that starts with = + - or @ for a formula, unless it is a plain number. */
export const withoutFormula = (value: Value): Value =>
  typeof value === 'string' && /^[=+\-@＝＋－＠]/.test(value) && !/^[+-]?\d+([.,]\d+)?$/.test(value)
    ? `'${value}`
    : value;
