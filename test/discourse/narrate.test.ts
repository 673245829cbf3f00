import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDialogue, narrate } from '../../discourse/index.js';
import { generate, parse } from '../../src/index.js';
import { converseWith } from '../support/dialogue.js';
import { failureOf, holds } from '../support/helpers.js';

const told = (text, style) => narrate(text.split(' | '), { style }).text;
const unordered = (text) => {
  const { topic, focus, background, order, ...meaning } = parse(text).readings[0].meaning;
  expect(topic ?? focus ?? background ?? order).toBeDefined();
  return meaning;
};

describe('order', () => {
  test.each([
    'Çocukların çoğu yemek bulmakta zorlanıyormuş.',
    'Eve bir hırsız girdi.',
    'Bir köyde yaşlı bir çoban yaşıyormuş.',
    'Bahçede büyük bir ağaç vardı.',
    'Belki annem yarın bize gelir.',
    'Öğretmen soruyu dikkatle okudu.',
    'Mektubu kim yazdı?',
  ])('%s is told as it was written', (text) => {
    expect(narrate([unordered(text)]).text).toBe(text);
  });

  test('the slots are a meaning that generate realises, and each has its reason', () => {
    const { sentences } = narrate(JSON.parse(readFileSync('examples/story.json', 'utf8')), { explain: true });
    for (const { text, meaning } of sentences) expect(generate(meaning).text).toBe(text);
    expect(sentences[1]).toMatchObject({
      meaning: { topic: 'object', focus: 'goal' },
      centers: { backward: 'Ayşe', forward: ['Ayşe', 'mektup', 'Ali'] },
      reasons: [/"Ayşe" is left out/, /"mektup" is the topic/, /"Ali" is the focus/].map((it) =>
        expect.stringMatching(it),
      ),
    });
  });

  test('what alone has changed is the focus', () => {
    const giving = (object) => ({ verb: 'ver', subject: 'Ece', object, goal: 'müdür' });
    expect(narrate([giving('dosya'), giving('anahtar')]).sentences[1].text).toBe('Ona anahtarı verdi.');
  });

  test('a meaning keeps its own slots', () => {
    const reading = { verb: 'oku', subject: 'Ece', object: 'kitap' };
    expect(
      narrate([
        { verb: 'gel', subject: 'Ece' },
        { ...reading, background: 'subject' },
      ]).text,
    ).toBe('Ece geldi. Kitabı okudu Ece.');
  });

  test('two who each ate an apple ate two', () => {
    const eating = (subject) => ({ verb: 'ye', subject, object: { noun: 'elma', reference: 'indefinite' } });
    expect(narrate([eating('Ece'), eating('Can')]).sentences[1].text).toMatch(/bir elma yedi/);
  });
});

describe('referring expressions', () => {
  test.each([
    ["Ali Ali'nin cüzdanını aradı.", 'Ali cüzdanını aradı.'],
    ["Ali Ali'yi suçladı.", 'Ali kendini suçladı.'],
    ['Murat karpuzu taşıdı. | Murat düştü.', 'Murat karpuzu taşıdı. Murat düştü.'],
    ['Murat karpuzu taşıdı. | Murat yoruldu.', 'Murat karpuzu taşıdı. Yoruldu.'],
    ["Murat Elif'i gördü. | Murat gülümsedi.", "Murat Elif'i gördü. Murat gülümsedi."],
    ["Murat Elif'i gördü. | Murat Elif'e gülümsedi.", "Murat Elif'i gördü. Ona gülümsedi."],
    ["Murat geldi. | Murat'ın annesi sevindi.", 'Murat geldi. Annesi sevindi.'],
    [
      "Ece Ali'nin arabasını yıkadı. | Ece Ece'nin arabasını sattı.",
      "Ece Ali'nin arabasını yıkadı. Ece kendi arabasını sattı.",
    ],
    ['Murat geldi. | Elif geldi.', 'Murat geldi. Elif de geldi.'],
    ['Murat geldi. | Elif gelmedi.', 'Murat geldi. Elif ise gelmedi.'],
    ['Murat çay içti. | Elif kahve içti. | Selin su içti.', 'Murat çay içti. Elif ise kahve içti. Selin de su içti.'],
    ['Murat geldi. | Murat bile güldü.', 'Murat geldi. Murat bile güldü.'],
    ['Çocuklar geldi. | Çocuklar oturdu.', 'Çocuklar geldi. Oturdular.'],
    ['Ben geldim. | Ben oturdum.', 'Ben geldim. Oturdum.'],
    ["Murat geldi. | Murat oturdu ve Murat Murat'ın çayını içti.", 'Murat geldi. Oturdu ve çayını içti.'],
    ['Murat geldi ve Elif kalktı. | Elif kapıyı açtı.', 'Murat geldi ve Elif kalktı. Kapıyı açtı.'],
  ])('%s', (text, expected) => {
    expect(told(text)).toBe(expected);
  });

  test('an answer binds as a story does', () => {
    const world = [{ verb: 'suçla', subject: 'Ali', object: 'Ali' }];
    converseWith({ world }, 'Ali kimi suçladı? → Ali kendini suçladı.');
  });

  const PEOPLE = ['Ayşe', 'Murat', 'Zeynep', 'Mehmet'];
  const [person, thing] = [PEOPLE, ['mektup', 'anahtar', 'çanta']].map((it) => fc.constantFrom(...it));
  const clause = (verbs, roles) => fc.record({ verb: fc.constantFrom(...verbs), ...roles }, { noNullPrototype: true });
  const owned = fc.record({ noun: fc.constantFrom('kitap', 'kardeş'), possessor: person }, { noNullPrototype: true });
  const event = fc
    .oneof(
      clause(['uyu', 'düş', 'yorul'], { subject: person }),
      clause(['düş', 'kaybol'], { subject: thing }),
      clause(['gör', 'bul'], { subject: person, object: fc.oneof(person, thing, owned) }),
      clause(['ver', 'göster'], { subject: person, object: thing, goal: person }),
    )
    .filter(({ subject, object, goal }) => subject !== object && subject !== goal);
  // Two clauses in three go on about the last subject, or few would have anything left out.
  const story = fc.array(fc.tuple(event, fc.nat(2)), { minLength: 3, maxLength: 7 }).map((events) =>
    events.reduce((done, [it, turn]) => {
      const last = done.at(-1)?.subject;
      const goesOn =
        turn > 0 && PEOPLE.includes(last) && PEOPLE.includes(it.subject) && ![it.object, it.goal].includes(last);
      return [...done, goesOn ? { ...it, subject: last } : it];
    }, []),
  );

  test.each(['plain', 'prose'])("the dialogue's resolver recovers every null and pronoun of a %s story", (style) => {
    let shortened = 0;
    holds(
      fc.property(story, (meanings) => {
        const { text, sentences } = narrate(meanings, { style });
        shortened += sentences.filter((it) => /\b[oO]n[ua]\b/.test(it.text) || !it.order.includes('S')).length;
        const reader = createDialogue({ world: [text], assume: 'open' });
        expect(reader.warnings.filter((it) => it.includes('not clear'))).toEqual([]);
        const denied = meanings
          .map((it) => generate({ ...it, question: true }).text)
          .filter((it) => !reader.say(it).answer.startsWith('Evet'));
        expect({ text, denied }).toEqual({ text, denied: [] });
        if (style === 'plain')
          expect(new Set(reader.facts())).toEqual(new Set(createDialogue({ world: meanings }).facts()));
      }),
      40,
    );
    expect(shortened).toBeGreaterThan(5);
  });
});

describe('prose', () => {
  test.each([
    ['Ece mektubu açtı. | Ece mektubu okudu.', 'Ece mektubu açıp okudu.'],
    ['Ece merdivene tırmandı. | Ece pencereden atladı.', 'Ece merdivene tırmanıp pencereden atladı.'],
    ['Ece anahtarı aradı. | Ece anahtarı bulamadı.', 'Ece anahtarı aradı ama bulamadı.'],
    ['Ece yoruldu. | Ece çalışmadı.', 'Ece yoruldu. Çalışmadı.'],
    ['Oda küçüktü. | Oda karanlıktı.', 'Oda küçük ve karanlıktı.'],
    ['Ece keman çalıyor. | Ece şarkı söylüyor.', 'Ece keman çalıyor ve şarkı söylüyor.'],
    ['Ece çay içti. | Murat kahve içti.', 'Ece çay, Murat kahve içti.'],
    ['Ece kalktı. | Ece giyindi. | Ece okula gitti.', 'Ece kalkıp giyindi. Sonra okula gitti.'],
    ['Ece kalktı. | Ece ertesi gün okula gitti.', 'Ece kalktı. Ertesi gün okula gitti.'],
  ])('%s', (text, expected) => {
    expect(told(text, 'prose')).toBe(expected);
  });

  test('a joined sentence says which lines it tells', () => {
    const { sentences } = narrate(['Ece kalktı.', '', 'Ece giyindi.', 'Yağmur yağıyordu.'], { style: 'prose' });
    expect(sentences.map((it) => it.from)).toEqual([[1, 3], [4]]);
  });
});

describe('typed sentences', () => {
  test.each(['Ece zırtladı pırtladı.', 'Genç doktora çiçek verdi.'])('%s is kept as it is, with a warning', (text) => {
    const { sentences } = narrate(['Ece geldi.', text, 'Ece oturdu.']);
    expect(sentences.map((it) => it.text)).toEqual(['Ece geldi.', text, 'Ece oturdu.']);
    expect(sentences[1].warnings).toEqual([expect.stringMatching(/kept as it was typed/)]);
  });

  test('a sentence that does not change keeps its comma', () => {
    expect(told('Elif, kitabı okudu.')).toBe('Elif, kitabı okudu.');
  });

  test('an error names the meaning, or the styles', () => {
    expect(failureOf(() => narrate([{ verb: 'gel' }, { verbs: 'gel' }])).message).toMatch(/^meaning 2: /);
    expect(failureOf(() => narrate([], { style: 'verse' })).message).toMatch(/plain, prose/);
  });
});
