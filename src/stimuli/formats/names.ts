export const FORMATS = ['csv', 'xlsx', 'json', 'pcibex', 'jspsych', 'psychopy', 'latex', 'ssml', 'turblimp'] as const;
export type Format = (typeof FORMATS)[number];

/** What participants do in PCIbex and jsPsych: rate each sentence, or read it region by region. */
export const TASKS = ['rating', 'reading'] as const;
export type Task = (typeof TASKS)[number];
