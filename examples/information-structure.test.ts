// Copy this file to test rules of information structure. It needs only `npm install devrik vitest`.
import { generateAll } from 'devrik';
import { judge, type Judgement } from 'devrik/discourse';
import { expect, test } from 'vitest';

const answering = (question: string, sentence: string) => judge({ context: [question], sentence });

expect.extend({
  toViolate: ({ violations }: Judgement, rule: string) => ({
    pass: violations.some((it) => it.rule === rule),
    message: () => `expected ${rule}; the sentence breaks: ${violations.map((it) => it.rule).join(', ') || 'nothing'}`,
  }),
});

// Devrik's own rules are named in a judgement.

test('a new entity cannot follow the verb', () => {
  expect(answering('Fatma kimi arıyor?', "Fatma arıyor Ahmet'i.")).toViolate('new-not-background');
});

test('the answer stands right before the verb', () => {
  expect(answering("Ahmet'i kim arıyor?", "Ahmet'i Fatma arıyor.").verdict).toBe('felicitous');
  expect(answering("Ahmet'i kim arıyor?", "Fatma Ahmet'i arıyor.")).toViolate('focus-preverbal');
});

// A rule of your own is a function of the phrases, each of which has its role, its slot, and whether it is new.

const givenBeforeNew = ({ phrases }: Judgement) => {
  const preverbal = phrases.filter(({ role, slot }) => role !== 'verb' && slot !== 'background');
  return preverbal.every((phrase, index) => !phrase.new || preverbal.slice(index).every((later) => later.new));
};

test('every felicitous answer to this question has given before new', () => {
  const { sentences } = generateAll({ verb: 'ver', subject: 'Elif', object: 'kitap', goal: 'Murat' });
  const judged = sentences.map(({ text }) => answering('Elif kitabı kime verdi?', text));
  const felicitous = judged.filter(({ verdict }) => verdict === 'felicitous');
  expect(felicitous).toHaveLength(6);
  expect(felicitous.every(givenBeforeNew)).toBe(true);
  expect(judged.every(givenBeforeNew)).toBe(false);
});
