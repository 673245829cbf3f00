export { createDialogue, type Dialogue, type DialogueOptions, type Turn } from './dialogue.js';
export { judge, type JudgedPhrase, type JudgeInput, type Judgement } from './judge.js';
export { discourseMachine } from './machine.js';
export { narrate, type Narrative } from './narrate.js';
export type { Appointment, DiscourseState } from './views.js';
export type { Style } from './wording.js';
export type { WorldSource } from './world.js';
