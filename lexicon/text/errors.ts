export const ERROR_CODES = [
  'invalid-input',
  'unknown-word',
  'no-parse',
  'ungrammatical',
  'infelicitous',
  'too-large',
  'not-found',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export interface ErrorBody {
  code: ErrorCode;
  message: string;
  rule?: string;
}

/** Every failure that a user can mend. Anything else that is thrown is a bug of ours. */
export class DevrikError extends Error {
  override readonly name = 'DevrikError';
  readonly code: ErrorCode;
  /** The rule of grammar that was broken, if one was. */
  readonly rule?: string;

  constructor(code: ErrorCode, message: string, rule?: string) {
    super(message);
    this.code = code;
    if (rule !== undefined) this.rule = rule;
  }

  toJSON(): ErrorBody {
    return { code: this.code, message: this.message, ...(this.rule && { rule: this.rule }) };
  }
}

export const invalid = (message: string): DevrikError => new DevrikError('invalid-input', message);

/** A user's text inside a message, cut short so that a huge input gives a readable error. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

/** The result of the work, or the DevrikError that it threw. */
export function attempt<T>(work: () => T): T | DevrikError {
  try {
    return work();
  } catch (error) {
    if (error instanceof DevrikError) return error;
    throw error;
  }
}
