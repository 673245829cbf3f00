export { createDialogue, type Dialogue, type DialogueOptions, type Turn } from './dialogue/dialogue.js';
export { judge, type JudgedPhrase, type JudgeInput, type JudgeOptions, type Judgement } from './judge/judge.js';
export { discourseMachine } from './model/machine.js';
export { narrate, type Narrative } from './narrate/narrate.js';
export type { Appointment, DiscourseState } from './dialogue/views.js';
export type { Style } from './plans/wording.js';
export type { WorldSource } from './world/world.js';
