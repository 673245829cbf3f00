export type { Problem } from './conllu.js';
export { convertTreebank, type Converted, type ConvertOptions } from './convert.js';
export { readModel, writeModel, type ParserModel } from './parser/model.js';
export { parseTreebank, type Parsed, type TreebankParseOptions } from './parser/parse.js';
export { trainParser, type TrainOptions } from './parser/train.js';
export { treebankStatistics, type TreebankStatistics } from './statistics.js';
