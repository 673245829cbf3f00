// Tests of information structure. They need only `npm install devrik vitest`.
import { createTheory } from 'devrik/theory';
import 'devrik/vitest';
import { expect, test } from 'vitest';

test('a new entity cannot follow the verb', () => {
  expect("Fatma arıyor Ahmet'i.").toViolate('new-not-background', { context: ['Fatma kimi arıyor?'] });
});

test('the answer stands right before the verb, unless the whole field can hold it', () => {
  const context = ["Ahmet'i kim arıyor?"];
  expect("Ahmet'i Fatma arıyor.").toBeJudged('felicitous', { context });
  expect("FATMA Ahmet'i arıyor.").toBeJudged('marked', { context });
  expect("FATMA Ahmet'i arıyor.").toBeJudged('felicitous', { context, theory: 'focus-field' });
});

test('a rule of your own', () => {
  const theory = createTheory(`
extends: hoffman
rules:
  subject-before-verb:
    when: { role: subject, side: after }
    verdict: ungrammatical
    explanation: a subject does not follow its verb
`);
  expect('Kitabı okudu Elif.').toBeAcceptable();
  expect('Kitabı okudu Elif.').not.toBeAcceptable({ theory });
});
