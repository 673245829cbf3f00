import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { createDialogue } from '../../discourse/index.js';

/** Each line is "what the user says → the answer". */
export function converseWith(options, ...lines) {
  const dialogue = createDialogue(options);
  const turns = lines.map((line) => line.split(' → ')[0]);
  expect(turns.map((text) => `${text} → ${dialogue.say(text).answer}`)).toEqual(lines);
  return dialogue;
}

export const converse = (world, ...lines) => converseWith({ world }, ...lines);

export const worldFiles = (...names) =>
  names.map((file) => ({ file, content: readFileSync(`test/fixtures/worlds/${file}`) }));
