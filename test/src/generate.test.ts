import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lower } from '../../lexicon/text/letters.js';
import { leavesOf } from '../../src/ccg/derivation.js';
import { generate, generateAll } from '../../src/index.js';
import { cases, failureOf, holds } from '../support/helpers.js';
import { meanings } from '../support/meanings.js';

const texts = (meaning) => generateAll(meaning).sentences.map((it) => it.text);
const calling = { verb: 'ara', tense: 'progressive', subject: 'Ayşe', object: 'Fatma' };
const knowing = { verb: 'bil', subject: 'Elif', object: { verb: 'oku', subject: 'Murat', object: 'kitap' } };
const dropped = (noun) => ({ noun, dropped: true });

describe('the worked examples', () => {
  const all = cases('generate');
  test.each(all.filter((it) => it.text))('$text', ({ meaning, text }) => expect(generate(meaning).text).toBe(text));
  test.each(all.filter((it) => it.all))('all of $all', ({ meaning, all }) =>
    expect(texts(meaning).sort()).toEqual(all.toSorted()),
  );
  test.each(all.filter((it) => it.rule))('$rule', ({ meaning, rule }) =>
    expect(failureOf(() => generate(meaning)).rule).toBe(rule),
  );
});

test('Hoffman (1): one meaning has six orders', () => {
  expect(
    generateAll(calling)
      .sentences.map((it) => it.order)
      .sort(),
  ).toEqual(['OSV', 'OVS', 'SOV', 'SVO', 'VOS', 'VSO']);
});

test('Hoffman, figure 2: the background is joined by identity, and the verb skips what is absent', () => {
  const meaning = {
    verb: 'ara',
    subject: 'Ayşe',
    object: 'Fatma',
    time: 'bugün',
    focus: 'time',
    background: ['subject', 'object'],
  };
  const { derivation, gloss, logicalForm } = generate(meaning, { explain: true, gloss: true });
  const [clause, background] = derivation.children;
  expect(derivation).toMatchObject({ ordering: 'I', orderingRule: '>' });
  expect(background).toMatchObject({
    category: 'T\\(T|{Nnom, Nacc})',
    rule: '<B',
    ordering: 'Background',
    orderingRule: '=',
  });
  expect(clause).toMatchObject({ ordering: 'I/(Background)', orderingRule: '<skip' });
  expect(gloss.map((it) => it.gloss).join(' ')).toBe('bugün ara-PST[3SG] Ayşe Fatma-ACC');
  expect(logicalForm).toBe('past(ara(subject: Ayşe, time: bugün, object: Fatma))');
});

test.each([
  [{ ...knowing, topic: 'object.object', background: 'object.subject' }, "Kitabı Elif okuduğunu bildi Murat'ın."],
  [{ ...knowing, focus: 'object.subject' }, "Elif kitabı Murat'ın okuduğunu bildi."],
  [
    { verb: 'bil', subject: 'Elif', object: { predicate: 'hasta', subject: 'ben' } },
    'Elif benim hasta olduğumu bildi.',
  ],
  [
    { verb: 'iste', subject: dropped('biz'), object: { verb: 'tanıt', object: 'kendi' } },
    'Kendimizi tanıtmak istedik.',
  ],
  [{ verb: 'gel', voice: ['causative'], object: 'paket' }, 'Paketi getirdi.'],
  [{ verb: 'yaz', voice: ['causative'], object: 'mektup', goal: 'Elif' }, "Mektubu Elif'e yazdırdı."],
  [{ verb: 'konuş', adjuncts: [{ postposition: 'hakkında', object: 'ben' }] }, 'Benim hakkımda konuştu.'],
  [{ verb: 'al', adjuncts: [{ postposition: 'için', object: 'sen' }] }, 'Senin için aldı.'],
  [{ verb: 'uyu', adjuncts: [{ postposition: 'sonra', object: { verb: 'yıkan' } }] }, 'Yıkandıktan sonra uyudu.'],
  [{ verb: 'gel', time: { hour: 8, minute: 30, clock: true } }, 'Saat sekiz buçukta geldi.'],
  [{ verb: 'gel', subject: { and: ['Elif', 'sen', 'Murat'] } }, 'Elif, sen ve Murat geldiniz.'],
  [{ verb: 'gel', tense: 'aorist', negated: true, possibility: true }, 'Gelmeyebilir.'],
  [{ verb: 'gel', tense: 'imperative', subject: dropped('siz'), polite: true }, 'Geliniz.'],
  [{ predicate: 'var', negated: true, question: true, subject: 'süt', place: 'dolap' }, 'Dolapta süt yok mu?'],
  [{ predicate: 'doktor', tense: 'future', subject: 'Elif' }, 'Elif doktor olacak.'],
  [
    { verb: 'gör', object: { noun: 'arkadaş', reference: 'indefinite', possessor: dropped('ben') } },
    'Bir arkadaşımı gördü.',
  ],
])('%j', (meaning, text) => {
  expect(generate(meaning)).toMatchObject({ text });
  expect(generate(meaning).warnings).toBeUndefined();
});

describe('the named rules', () => {
  test.each([
    ['focus-preverbal', 'infelicitous', { ...calling, focus: 'subject', order: 'SOV' }],
    ['new-not-topic', 'infelicitous', { ...calling, topic: 'subject', new: 'subject' }],
    ['new-not-background', 'infelicitous', { ...calling, focus: 'object', order: 'SVO' }],
    [
      'caseless-object-adjacent',
      'ungrammatical',
      { verb: 'iç', object: { noun: 'çay', reference: 'bare' }, topic: 'object' },
    ],
    ['wh-not-postverbal', 'ungrammatical', { verb: 'git', goal: 'nere', order: ['verb', 'goal'] }],
    ['embedded-verb-final', 'ungrammatical', { ...knowing, order: ['subject', 'object', 'object.subject', 'verb'] }],
    ['embedded-verb-final', 'ungrammatical', { ...knowing, object: { ...knowing.object, order: 'SVO' } }],
    ['polarity', 'ungrammatical', { verb: 'gel', subject: 'kimse' }],
    ['binding', 'ungrammatical', { verb: 'gör', subject: 'ben', object: 'ben' }],
  ])('%s', (rule, code, meaning) => {
    expect(failureOf(() => generate(meaning))).toMatchObject({ rule, code });
  });

  test('an order alone is obeyed, with a warning if it is infelicitous', () => {
    const goal = { noun: 'kurs', reference: 'indefinite', adjectives: ['yeni'] };
    const sentence = generate({ verb: 'yazıl', subject: 'ben', goal, order: ['verb', 'subject', 'goal'] });
    expect(sentence).toMatchObject({
      text: 'Yazıldım ben yeni bir kursa.',
      warnings: [expect.stringContaining('new-not-background')],
    });
  });
});

test.each([
  [{ verb: 'gel', subjet: 'Ali' }, /"subjet".*did you mean "subject"/],
  [{ verb: 'gel', tense: 'present' }, /"present".*past, evidential/],
  [{ verb: 'gör', object: { noun: 'ev', plurl: true } }, /"plurl" in object.*"plural"/],
  [{ verb: 'gel', subject: 'Ali', topic: 'object' }, /"object".*subject, verb/],
  [{ ...calling, topic: 'object', focus: 'object' }, /"object" is named twice/],
  [{ ...calling, topic: 'object', order: 'SOV' }, /contradicts the topic/],
  [{ ...calling, order: ['subject', 'verb'] }, /lacks object/],
  [{ subject: 'Ali' }, /"verb" and "predicate"/],
  [{ verb: 'gel', subject: '<b>' }, /not a word/],
  [{ verb: 'gel', tense: 'imperative', subject: 'ben' }, /optative/],
])('%j is an error that says what is wrong', (meaning, message) => {
  expect(failureOf(() => generate(meaning))).toMatchObject({
    code: 'invalid-input',
    message: expect.stringMatching(message),
  });
});

test('a role that the frame lacks is generated, with a warning', () => {
  expect(generate({ verb: 'uyu', source: 'ev' })).toMatchObject({
    text: 'Evden uyudu.',
    warnings: [expect.stringContaining('frame')],
  });
});

test('the limits are refused as too large', () => {
  const nested = (depth) => (depth === 0 ? { verb: 'gel' } : { verb: 'bil', object: nested(depth - 1) });
  expect(generate(nested(12)).text).toMatch(/^Geldiğini/);
  expect(failureOf(() => generate(nested(13))).code).toBe('too-large');
  expect(failureOf(() => generate({ verb: 'gel', adjuncts: Array(70).fill('yine') })).code).toBe('too-large');
  expect(failureOf(() => generateAll({ verb: 'gel', adjuncts: Array(9).fill('yine') })).code).toBe('too-large');
});

describe('properties', () => {
  const bag = (text) => lower(text).replace(/[.?]/, '').split(' ').sort().join(' ');

  test('every order of a meaning has the same words', () => {
    holds(
      fc.property(meanings, (meaning) => new Set(texts(meaning).map(bag)).size === 1),
      60,
    );
  });

  test('no new entity follows the verb', () => {
    holds(
      fc.property(meanings, (meaning) => {
        const after = generateAll({ ...meaning, new: 'subject' }).sentences.flatMap((it) =>
          it.phrases.filter(({ slot }) => slot === 'background'),
        );
        expect(after.filter(({ role, text }) => role === 'subject' || /\bbir /.test(text))).toEqual([]);
      }),
      60,
    );
  });

  test("a derivation's leaves spell its sentence", () => {
    const letters = (text) => text.replace(/\P{L}/gu, '');
    holds(
      fc.property(meanings, (meaning) => {
        const { text, derivation } = generate(meaning, { explain: true });
        expect(
          letters(
            leavesOf(derivation)
              .map((it) => it.text)
              .join(''),
          ),
        ).toBe(letters(text));
      }),
    );
  });
});

test.each([
  [{ predicate: 'genç', subject: 'biz' }, 'Biz genciz.'],
  [{ verb: 'sat', object: 'iPhone' }, "iPhone'u sattı."],
  [
    {
      verb: 'ağla',
      subject: { noun: 'kadın', relative: { verb: 'kaybol', subject: 'kedi', gap: 'subject.possessor' } },
    },
    'Kedisi kaybolan kadın ağladı.',
  ],
])('%j is %s', (meaning, text) => {
  expect(generate(meaning).text).toBe(text);
});

test('a clause that repeats the subject of a control verb is warned of', () => {
  const wanting = (subject) => generate({ verb: 'iste', subject: 'biz', object: { verb: 'kal', subject } });
  expect(wanting('biz').warnings).toEqual([expect.stringContaining('should be an infinitive')]);
  expect(wanting('sen').warnings).toBeUndefined();
});
