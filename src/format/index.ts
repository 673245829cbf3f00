export { DevrikError } from '../../lexicon/text/errors.js';
export { format } from './format.js';
export { i18nextPlugin } from './i18next.js';
export type { FormatOptions } from './value.js';
