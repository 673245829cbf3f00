import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDialogue, judge } from '../../discourse/index.js';
import { generate, parse } from '../../src/index.js';
import { converse, converseWith } from '../support/dialogue.js';
import { cases, failureOf, holds, savedAs } from '../support/helpers.js';
import { NAMES } from '../support/meanings.js';

test.each(cases('dialogue'))('$turns.0.say', ({ world, style, turns }) => {
  const dialogue = createDialogue({ world, style });
  for (const { say, expect: answers } of turns) expect(answers).toContain(dialogue.say(say).answer);
});

test('Hoffman (19)–(20) in the built-in world', () => {
  converse(
    undefined,
    "Fatma Ayşe'yi görebilir mi? → Evet, Fatma Ayşe'yi ikide görebilir.",
    "İkide kimi görecek Fatma? → İkide Ayşe'yi görecek Fatma.",
  );
});

describe('questions', () => {
  const world = [
    "Elif dün trenle Bursa'dan İzmir'e gitti.",
    "Murat Selin'in arabasını yıkadı.",
    'Masada bir vazo var.',
    'Selin evde.',
    "Kemal Elif'le evlendi.",
  ];

  test('each question word finds its phrase', () => {
    converse(
      world,
      "Elif nereye gitti? → Elif İzmir'e gitti.",
      "Elif nereden gitti? → Elif Bursa'dan gitti.",
      'Elif nasıl gitti? → Elif trenle gitti.',
      "Murat kimin arabasını yıkadı? → Murat Selin'in arabasını yıkadı.",
      "Kemal kiminle evlendi? → Kemal Elif'le evlendi.",
      'Masada ne var? → Masada bir vazo var.',
      'Selin nerede? → Selin evde.',
      "Murat ne yaptı? → Murat Selin'in arabasını yıkadı.",
      'Elif ne yıkadı? → Elif hiçbir şey yıkamadı.',
      'Dolapta ne var? → Bilmiyorum.',
    );
  });

  test('a fragment reuses the last question or answer', () => {
    converse(
      ["Elif bahçede Murat'ı gördü.", "Kemal Selin'i gördü."],
      "Elif kimi gördü? → Elif Murat'ı gördü.",
      "Nerede? → Elif Murat'ı bahçede gördü.",
      "Elif kimi gördü? → Elif Murat'ı gördü.",
      "Peki Kemal? → Kemal Selin'i gördü.",
    );
  });

  test('a pronoun that two entities fit equally gets a question back', () => {
    const dialogue = converse(
      ["Elif Murat'ı ve Kemal'i aradı.", "Selin Kemal'i gördü."],
      "Elif kimi aradı? → Elif Murat'ı ve Kemal'i aradı.",
      "Onu kim gördü? → Murat'ı mı, Kemal'i mi?",
    );
    expect(dialogue.discourse().state).toBe('clarifying');
    expect(dialogue.say("Kemal'i").answer).toBe("Kemal'i Selin gördü.");
  });

  test('the speakers change sides', () => {
    converse([], 'Biz seni bekledik. → Tamam.', 'Seni kim bekledi? → Beni siz beklediniz.');
  });

  test('a negated statement withdraws the fact', () => {
    converseWith(
      { world, assume: 'closed' },
      'Elif gitmedi. → Tamam.',
      "İzmir'e kim gitti? → İzmir'e kimse gitmedi.",
      "Elif İzmir'e gitti. → Tamam.",
      'Elif gitti mi? → Evet, Elif gitti.',
    );
  });

  test('a possessive belongs to the subject', () => {
    converse(
      ['Elif annesini aradı.'],
      "Elif'in annesini kim aradı? → Annesini Elif aradı.",
      'Elif kimi aradı? → Elif annesini aradı.',
    );
  });
});

describe('appointments', () => {
  const world = ["Elif dokuzda Murat'ı görecek."];

  test('an offered hour is booked only when it is taken', () => {
    const offer = "Selin Elif'i dokuzda arayabilir mi? → Hayır, ama Selin Elif'i onda arayabilir.";
    expect(converse(world, offer, 'Hayır → Tamam.', 'Tamam → Tamam.').calendar()).toHaveLength(1);
    converse(world, offer, 'Evet → Tamam.', "Selin Elif'i kaçta arayacak? → Selin Elif'i onda arayacak.");
  });

  test('each day has its own hours', () => {
    converse(world, "Selin Elif'i yarın görebilir mi? → Evet, Selin Elif'i yarın dokuzda görebilir.");
  });

  test('a full day is refused', () => {
    const full = [9, 10, 11, 12, 1, 2, 3, 4, 5].map((hour) => ({
      verb: 'gör',
      tense: 'future',
      subject: 'Elif',
      object: 'Murat',
      time: { hour },
    }));
    converse(full, "Selin Elif'i görebilir mi? → Hayır, Selin Elif'i göremez.");
  });
});

describe('the discourse model', () => {
  test('loading makes nothing given; an indefinite is new, and then definite', () => {
    const dialogue = createDialogue({ world: ['Elif bir şiir yazdı.', 'Murat uyudu.'] });
    expect(dialogue.discourse()).toMatchObject({ state: 'idle', entities: [] });
    expect(dialogue.say('Elif ne yazdı?', { explain: true }).discourse).toMatchObject({
      entities: [
        { text: 'Elif', status: 'in-focus' },
        { text: 'şiir', status: 'new' },
      ],
      centers: { backward: 'Elif', forward: ['Elif', 'şiir'] },
      topic: 'Elif',
    });
    expect(dialogue.say('Elif ne yazdı?').answer).toBe('Elif şiiri yazdı.');
    dialogue.say('Murat nerede uyudu?');
    expect(dialogue.discourse()).toMatchObject({ state: 'discussing', question: 'Murat nerede uyudu?' });
    expect(dialogue.discourse().entities.map((it) => it.status)).toEqual(['new', 'given', 'given']);
  });

  test('a turn that is not understood changes nothing', () => {
    const dialogue = createDialogue();
    dialogue.say('Fatma kimi arıyor?');
    const before = structuredClone(dialogue.save());
    expect(failureOf(() => dialogue.say('Biz geldin.')).rule).toBe('agreement');
    expect(failureOf(() => dialogue.say('Ali flurpladı.')).message).toContain('flurpladı');
    expect(dialogue.save()).toEqual(before);
  });
});

describe('worlds', () => {
  const text = readFileSync('examples/world.txt', 'utf8');
  const facts = createDialogue({ world: text }).facts();
  const meanings = facts.map((it) => parse(it).readings[0].meaning);

  test.each([
    ...savedAs(text),
    ['JSON', JSON.stringify(meanings, null, 2)],
    ['JSON lines', meanings.map((it) => JSON.stringify(it)).join('\n')],
  ])('a file in %s', (_, world) => {
    expect(createDialogue({ world }).facts()).toEqual(facts);
  });

  test('each bad line is reported with its number', () => {
    expect(failureOf(() => createDialogue({ world: 'Elif geldi.\n\nBiz geldin.\nKim geldi?' })).message).toMatch(
      /^line 3: .*\nline 4: a question/,
    );
  });
});

describe('properties', () => {
  const name = fc.constantFrom(...NAMES);
  const event = fc
    .record({ verb: fc.constantFrom('gör', 'ara', 'güven'), subject: name, object: name }, { noNullPrototype: true })
    .filter((it) => it.subject !== it.object);

  test('an answer is true in the world, and felicitous after its question', () => {
    const asking = fc.constantFrom(
      { subject: 'kim' },
      { object: 'kim' },
      { question: true },
      { question: 'subject' },
      { question: 'object' },
    );
    const styles = fc.constantFrom('full', 'backgrounded');
    holds(
      fc.property(fc.array(event, { maxLength: 25 }), event, asking, styles, (world, asked, how, style) => {
        const question = generate({ ...asked, ...how }).text;
        const { answer } = createDialogue({ world, style, assume: 'closed' }).say(question);
        const { verb, subject, object, negated = false } = parse(answer).readings[0].meaning;
        const named = (phrase) => (phrase === 'kimse' ? NAMES : (phrase.and ?? [phrase]));
        for (const one of named(subject))
          for (const other of named(object))
            expect(
              world.some((it) => it.verb === verb && it.subject === one && it.object === other),
              answer,
            ).toBe(!negated);
        expect(judge({ context: [question], sentence: answer }).violations, `${question} ${answer}`).toEqual([]);
      }),
    );
  });

  test('no one is booked twice in an hour', () => {
    const wish = fc.tuple(
      event.filter((it) => it.verb !== 'güven'),
      fc.option(fc.integer({ min: 1, max: 12 })),
      fc.boolean(),
    );
    holds(
      fc.property(fc.array(wish, { maxLength: 25, size: 'max' }), (wishes) => {
        const dialogue = createDialogue({ world: [] });
        for (const [meeting, hour, accepts] of wishes) {
          dialogue.say(
            generate({ ...meeting, tense: 'aorist', ability: true, question: true, ...(hour && { time: { hour } }) })
              .text,
          );
          if (accepts) dialogue.say('Tamam');
        }
        const bookings = dialogue
          .calendar()
          .flatMap(({ hour, text }) => NAMES.filter((it) => text.includes(it)).map((it) => `${it} ${hour}`));
        expect(bookings).toEqual([...new Set(bookings)]);
      }),
      30,
    );
  });
});

describe('judge', () => {
  test.each(cases('judge'))('$context $sentence is $verdict', ({ context, sentence, verdict, rule }) => {
    const judgement = judge({ context, sentence });
    expect([judgement.verdict, judgement.violations.map((it) => it.rule)]).toEqual([
      verdict,
      rule ? expect.arrayContaining([rule]) : [],
    ]);
  });

  test.each([
    ['Kitabı kim okudu?', 'Elif kitabı okudu.', 'Kitabı Elif okudu.'],
    ['Elif uyudu.', "Elif gördü Murat'ı.", "Elif Murat'ı gördü."],
    ['Sen kimi aradın?', "Murat'ı ben aradım.", "Ben Murat'ı aradım."],
    ['Elif uyudu.', 'Biz geldin.', 'Biz geldik.'],
  ])('after %s, %s is better as %s', (question, sentence, suggestion) => {
    expect(judge({ context: [question], sentence }).suggestion).toBe(suggestion);
  });
});

describe('a fact answers questions in other words', () => {
  test('an equation holds both ways, until it is denied', () => {
    converse(
      ["Selin Kemal'in kızı."],
      "Kemal'in kızı kim? → Kemal'in kızı Selin.",
      "Kemal'in kızı Selin değil. → Tamam.",
      "Selin Kemal'in kızı mı? → Hayır, Selin Kemal'in kızı değil.",
    );
  });

  test('a passive and a place', () => {
    converse(
      ['Elif kapıyı kilitledi.', 'Köpek balkonda uyuyor.'],
      'Kapı kilitlendi mi? → Evet, kapı kilitlendi.',
      'Köpek nerede? → Köpek balkonda.',
    );
  });

  test('ages, prices, trades and reasons', () => {
    converse(
      ['Burak dokuz yaşında.', 'Simit yirmi lira.', 'Burak pilot olmak istiyor.', 'Elif yorgun olduğu için uyudu.'],
      'Burak kaç yaşında? → Burak dokuz yaşında.',
      'Simit ne kadar? → Simit yirmi lira.',
      'Burak ne olmak istiyor? → Burak pilot olmak istiyor.',
      'Elif neden uyudu? → Elif yorgun olduğu için uyudu.',
    );
  });

  test('a greeting is no fragment of the last question', () => {
    converse(
      ['Elif geldi.'],
      'Kim geldi? → Elif geldi.',
      'Günaydın → Günaydın.',
      'Peki Murat? → Hayır, Murat gelmedi.',
    );
  });
});

test('an indefinite with its article first is definite from then on', () => {
  converse([], 'Bir küçük kedi geldi. → Tamam.', 'Uyudu. → Tamam.', 'Hangi kedi uyudu? → Küçük kedi uyudu.');
});
