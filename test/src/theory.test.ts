import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDialogue, judge, narrate } from '../../discourse/index.js';
import { createLexicon, generate, parse, reorder } from '../../src/index.js';
import { createTheory } from '../../src/order/theory-file.js';
import { devrik, failureOf, savedAs, scratch } from '../support/helpers.js';

const RULE = `extends: hoffman
rules:
  özne-önde:
    when: { role: subject, side: after }
    verdict: ungrammatical
    explanation: özne başta olur
`;
const reading = { verb: 'oku', subject: 'Elif', object: 'kitap' };

test('generation, parsing and the judge obey one rule', () => {
  const theory = createTheory(RULE);
  expect(failureOf(() => generate({ ...reading, order: 'OVS' }, { theory })).rule).toBe('özne-önde');
  expect(failureOf(() => parse('Kitabı okudum ben.', { theory })).rule).toBe('özne-önde');
  expect(judge({ sentence: 'Kitabı okudum ben.' }, { theory }).violations[0].rule).toBe('özne-önde');
  expect(reorder('Elif kitabı okudu.', { theory }).orders.map((it) => it.order)).toEqual(['SOV', 'OSV', 'SVO']);
  expect(generate({ ...reading, order: 'OVS' }).text).toBe('Kitabı okudu Elif.');
});

test("the manual's theory has no background, in a dialogue or a story either", () => {
  const theory = createTheory(/```yaml\n([^]*?)```/.exec(readFileSync('docs/theories.md', 'utf8'))[1]);
  expect(failureOf(() => generate({ ...reading, order: 'SVO' }, { theory })).rule).toBe('ordering-category');
  const answer = (options) => createDialogue({ style: 'backgrounded', ...options }).say("Ahmet'i kim arıyor?").answer;
  expect([answer({}), answer({ theory })]).toEqual(["Fatma arıyor Ahmet'i.", "Ahmet'i Fatma arıyor."]);
  expect(narrate(['Elif kitabı okudu.'], { theory }).text).toBe('Elif kitabı okudu.');
});

test('the focus field lets a question word stay in place, and a given caseless object move', () => {
  const [asking, theory] = [{ ...reading, subject: 'kim', order: 'SOV' }, 'focus-field'];
  expect([generate(asking).warnings?.length, generate(asking, { theory }).warnings]).toEqual([1, undefined]);
  expect(parse('Ben içmem çay.', { theory }).readings[0].meaning).toMatchObject({ background: 'object' });
  expect(failureOf(() => parse('Ben içmem çay.')).rule).toBe('caseless-object-adjacent');
});

test.each([
  [RULE.replace('role:', 'rol:'), /line 4: "rol" is unknown here/],
  [RULE.replace('after', 'behind'), /line 4: side must be one of before, after/],
  [RULE.replace('ungrammatical', 'bad'), /line 5: verdict must be one of/],
  [RULE.replace(/ +verdict.*\n/, ''), /line 3: the rule "özne-önde" needs "verdict"/],
  [RULE.replace('hoffman', 'hofman'), /line 1: "hofman" is no theory/],
  [RULE.replace('after }', 'after'), /line \d: /],
  ['extends: hoffman\nrules:\n  nosuch: off', /line 3: there is no rule "nosuch"/],
  ["extends: hoffman\ncategories:\n  main:\n    - 'I\\Focus\\Topic'", /line 4: the slots of a main verb keep/],
  ["extends: hoffman\ncategories:\n  main:\n    - 'I\\Fokus'", /line 4: /],
  ['', /needs the categories/],
])('a wrong theory names its line: %#', (text, message) => {
  expect(failureOf(() => createTheory(text)).message).toMatch(message);
});

test.each(savedAs(RULE))('a theory is the same with %s', (_, bytes) => {
  expect(createTheory(bytes).rules).toEqual(createTheory(RULE).rules);
});

test('a file extends a file beside it, but not itself', () => {
  const folder = scratch();
  const files = { a: RULE, b: 'extends: a.yaml\nrules:\n  özne-önde: { verdict: marked }', c: 'extends: c.yaml' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.yaml`), text);
  const run = (name) => devrik(['judge', '--theory', join(folder, `${name}.yaml`), 'Geldim ben.']);
  expect(run('b').stdout).toMatch(/^marked\n {2}özne-önde/);
  expect(run('c').stderr).toMatch(/line 1: c.yaml extends itself/);
});

test('a gloss has English stems on request, and a user can give one', () => {
  const glossOf = (meaning, options = {}) =>
    generate(meaning, { english: true, ...options }).gloss.map((it) => it.gloss);
  expect(glossOf({ ...reading, verb: 'gör' })).toEqual(['Elif', 'book-ACC', 'see-PST[3SG]']);
  const lexicon = createLexicon('zımbırtı\tnoun\tgloss=thingy');
  expect(glossOf({ ...reading, object: 'zımbırtı' }, { lexicon })[1]).toBe('thingy-ACC');
});

test('the logical form shows control and binding, and each step can show its meaning', () => {
  const [{ logicalForm, derivation }] = parse('Ali kendini görmek istedi.', { semantics: true }).readings;
  expect(logicalForm).toMatch(/subject: PRO=Ali, object: kendi=Ali/);
  expect(derivation.semantics).toBe(logicalForm);
});
