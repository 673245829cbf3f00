export const FORMATS = ['csv', 'xlsx', 'json', 'pcibex', 'jspsych', 'psychopy', 'latex', 'ssml', 'turblimp'] as const;
export type Format = (typeof FORMATS)[number];

/** What participants do in PCIbex and jsPsych: rate each sentence, read it region by region, or judge it at speed. */
export const TASKS = ['rating', 'reading', 'speeded'] as const;
export type Task = (typeof TASKS)[number];

/** The columns that every row of jsPsych's results has. */
export const RESULT_COLUMNS = [
  'participant',
  'Group',
  'part',
  'region',
  'text',
  'role',
  'letters',
  'rt',
  'rating',
  'accepted',
  'question',
  'response',
  'correct',
  'question_rt',
] as const;

/** These change one word, so they can be crossed with every condition. A named rule changes the order. */
export const WORD_VIOLATIONS = ['case', 'agreement', 'number', 'polarity'];
/** The named rules that a sentence can be made to break by its order alone. */
export const ORDER_VIOLATIONS = [
  'wh-not-postverbal',
  'embedded-verb-final',
  'new-not-background',
  'new-not-topic',
  'caseless-object-adjacent',
  'focus-preverbal',
];
