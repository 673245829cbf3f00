import { describe, expect, test } from 'vitest';
import { createDialogue } from '../../discourse/index.js';
import { converse, converseWith, worldFiles } from '../support/dialogue.js';
import { cases } from '../support/helpers.js';

const wordsOf = (text) =>
  ` ${text
    .toLocaleLowerCase('tr')
    .replaceAll("'", '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')}`;

test.each(cases('answers'))('$kind: $turns.0.say', ({ world, file, turns }) => {
  const dialogue = createDialogue({
    world: world ?? worldFiles(file, ...(file === 'gar.json' ? ['trenler.csv'] : [])),
  });
  for (const { say, has = [], lacks = [] } of turns) {
    const answer = wordsOf(dialogue.say(say).answer);
    for (const words of has) expect(answer, say).toMatch(new RegExp(` (${words})`));
    for (const words of lacks) expect(answer, say).not.toMatch(new RegExp(` (${words})`));
  }
});

describe('what the absence of a fact means', () => {
  const world = ["Ahmet Ayşe'yi gördü.", 'Can geldi.', 'Elif geldi.', 'Kemal müdür.'];

  test.each([
    ['listed', "Hayır, ama Ahmet Ayşe'yi gördü.", "Can'ı kimse görmedi.", 'Bilmiyorum.', 'İki kişi geldi.'],
    ['open', "Bilmiyorum, ama Ahmet Ayşe'yi gördü.", 'Bilmiyorum.', 'Bilmiyorum.', 'En az iki kişi geldi.'],
    [
      'closed',
      "Hayır, ama Ahmet Ayşe'yi gördü.",
      "Can'ı kimse görmedi.",
      'Hayır, Kemal evli değil.',
      'İki kişi geldi.',
    ],
  ])('%s', (assume, ...answers) => {
    const dialogue = createDialogue({ world, assume });
    const questions = ["Ahmet Selin'i gördü mü?", "Can'ı kim gördü?", 'Kemal evli mi?', 'Kaç kişi geldi?'];
    expect(questions.map((it) => dialogue.say(it).answer)).toEqual(answers);
  });

  test('a turn has a status, and an answer its facts', () => {
    const dialogue = createDialogue({ world });
    const turns = ['Merhaba', 'Kim geldi?', 'Onu kim gördü?', 'Can evli mi?', 'Kemal evde.'].map((it) =>
      dialogue.say(it),
    );
    expect(turns.map((it) => it.status)).toEqual(['social', 'answered', 'clarifying', 'unknown', 'stored']);
    expect(turns.map((it) => it.because)).toEqual([
      undefined,
      ['Can geldi.', 'Elif geldi.'],
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    [["Ali Ayşe'ye ulaştı.", "Can Elif'i aradı."], "Ali Ayşe'yi aradı mı?"],
    [['Ali elma yedi.'], 'Ali meyve yedi mi?'],
    [['Can kardeşini gördü.'], "Can Ayşe'yi gördü mü?"],
    [['Herkes geldi.', 'Can geldi.'], 'Ali geldi mi?'],
    [["Ayşe İstanbul'da oturuyor."], "Ayşe Türkiye'de mi oturuyor?"],
    [["Ayşe İstanbul'da oturuyor."], "Ayşe Kadıköy'de mi oturuyor?"],
    [['Toplantı salı günü.'], 'Toplantı yarın mı?'],
    [["Ali'nin arabası kırmızı."], "Ali'nin arabası yeni mi?"],
    [["Ali'nin babası doktor."], 'Ali doktor mu?'],
    [["Ali'nin telefonu masada."], 'Ali nerede?'],
    [['Kemal eski müdür.'], 'Kemal müdür mü?'],
    [['Yağmur yağarsa Can gelecek.'], 'Can gelecek mi?'],
    [['Belki Elif geldi.'], 'Kim geldi?'],
    [['Can tatile gitmek istiyor.'], 'Can tatile gitti mi?'],
    [['Otelde havuz var.'], 'Otelde sauna var mı?'],
    [['Sigorta fiyata dahil.'], 'Yakıt fiyata dahil mi?'],
    [["Irmak Berlin'de yaşıyor."], 'Cemil yaşıyor mu?'],
    [['Klinik pazar günleri kapalı.'], 'Klinik açık mı?'],
    [['Ekmek 10 lira.'], 'İki ekmek kaç lira?'],
    [['Öğrenciler geldi.', 'Ali geldi.'], 'Kaç kişi geldi?'],
  ])('%j does not settle %s', (facts, question) => {
    expect(createDialogue({ world: facts }).say(question).status).toBe('unknown');
  });

  test('a contrary fact denies, whatever is assumed', () => {
    converseWith(
      {
        world: ["Ayşe İstanbul'da oturuyor.", "Ali'nin arabası kırmızı.", 'Otopark ücretsiz.', 'Depoda 5 telefon var.'],
        assume: 'open',
      },
      "Ayşe Ankara'da mı oturuyor? → Hayır, Ayşe İstanbul'da oturuyor.",
      "Ali'nin arabası mavi mi? → Hayır, Ali'nin arabası kırmızı.",
      'Otopark ücretli mi? → Hayır, otopark ücretsiz.',
      'Depoda 7 telefon var mı? → Hayır, depoda 5 telefon var.',
    );
  });
});

describe('values in sentences', () => {
  test('amounts are compared in one unit', () => {
    converse(
      ["Van'ın nüfusu 1,1 milyon.", "Bitlis'in nüfusu 350 bin.", 'Karpuz 4 kilo.', 'Kavun 900 gram.'],
      "Van Bitlis'ten kalabalık mı? → Evet, Van Bitlis'ten kalabalık.",
      'Karpuz mu kavun mu daha ağır? → Karpuz daha ağır.',
    );
  });

  test('a long list goes on', () => {
    const names = ['Ayşe', 'Murat', 'Ali', 'Cem', 'Elif', 'Selin', 'Zeynep', 'Kemal', 'Burak', 'Hakan'];
    converse(
      names.map((it) => `${it} geldi.`),
      `Kimler geldi? → ${names.slice(0, 8).join(', ')} ve iki kişi daha geldi.`,
      'Başka? → Burak ve Hakan geldi.',
      'Başka? → Başka yok.',
    );
  });

  test('follow-ups keep their topic', () => {
    converse(
      ["Ali'nin randevusu salı günü saat 10'da.", "Zeynep'in randevusu perşembe günü 14:30'da.", 'Zeynep 30 yaşında.'],
      "Ali'nin randevusu ne zaman? → Ali'nin randevusu salı günü saat 10'da.",
      "Peki Zeynep? → Zeynep'in randevusu perşembe günü 14:30'da.",
      'Kaç yaşında? → Zeynep 30 yaşında.',
    );
  });

  test('the two halves of a day are two facts', () => {
    converse(
      ["Tren 7:40'ta kalkıyor.", "Tren 19:40'ta kalkıyor."],
      "Tren kaçta kalkıyor? → Tren 7:40'ta ve 19:40'ta kalkıyor.",
    );
  });

  test("a world's own biz is the answerer", () => {
    converse(['Havalimanında bir şubemiz var.'], 'Havalimanında şubeniz var mı? → Evet, havalimanında şubemiz var.');
  });
});

describe('prose', () => {
  const world = `Ece küçük bir köyde yaşıyordu. Beyaz bir kedisi vardı.
    Bir gün kedi kayboldu. Ece ormana gitti.
    Orada yaşlı bir adam gördü. Adam ona bir harita verdi.
    Ece kediyi bulunca sevindi. Eve döndü çünkü hava kararmıştı.`;

  test('pronouns, time clauses and reasons', () => {
    converse(
      world,
      "Ece'nin kedisi ne renkti? → Ece'nin kedisi beyazdı.",
      'Ece adamı nerede gördü? → Ece adamı ormanda gördü.',
      "Adam haritayı kime verdi? → Adam haritayı Ece'ye verdi.",
      'Ece kediyi buldu mu? → Evet, Ece kediyi buldu.',
      'Ece neden eve döndü? → Ece eve hava karardığı için döndü.',
      'Hava karardı mı? → Evet, hava kararmıştı.',
    );
  });

  test('a thing is where it last went', () => {
    converse(
      ['Elif mutfakta.', 'Elif bahçeye çıktı.', 'Ali anahtarı masaya koydu.'],
      'Elif nerede? → Elif bahçeye çıktı.',
      'Mutfakta kim var? → Bilmiyorum.',
      'Anahtar nerede? → Ali anahtarı masaya koydu.',
    );
  });
});

describe('updates', () => {
  test('a new time keeps the rest of its fact', () => {
    const dialogue = converse(["Konya treni 09:15'te 2. perondan kalkıyor."]);
    expect(dialogue.say("Konya treni artık 10:00'da kalkıyor.")).toMatchObject({
      answer: "Tamam, Konya treni önceden 09:15'te kalkıyordu.",
      replaced: ["Konya treni 09:15'te 2. perondan kalkıyor."],
    });
    expect(dialogue.facts()).toEqual(["Konya treni 10:00'da 2. perondan kalkıyor."]);
  });

  test.each([
    ['Ekmek 10 lira.', 'Ekmeğin fiyatı 12 lira.', ['Ekmeğin fiyatı 12 lira.']],
    ['Ekmek 10 lira.', 'Ekmek 10 lira değil, 12 lira.', ['Ekmek 12 lira.']],
    ["Ali'nin iki çocuğu var.", "Ali'nin üç çocuğu var.", ["Ali'nin üç çocuğu var."]],
    ['Toplantı salı.', 'Toplantı salı değil çarşamba.', ['Toplantı çarşamba.']],
    ['Ali dün elma aldı.', 'Ali değil, Can elma aldı.', ['Can dün elma aldı.']],
    ['Ayşe salı çalışıyor.', 'Ayşe cuma da çalışıyor.', ['Ayşe salı çalışıyor.', 'Ayşe cuma çalışıyor.']],
    ["Ali'nin arkadaşı Can.", "Ali'nin arkadaşı Ece.", ["Ali'nin arkadaşı Can.", "Ali'nin arkadaşı Ece."]],
    ['Bilet hafta sonu 500 lira.', 'Bilet 400 lira.', ['Bilet hafta sonu 500 lira.', 'Bilet 400 lira.']],
    ['Ali arabasını sattı.', "Ali'nin arabası yok.", ['Ali arabasını sattı.', "Ali'nin arabası yok."]],
    ['Ekmek 10 lira.', 'Ekmek almak istiyorum.', ['Ekmek 10 lira.']],
  ])('%s and then %s', (fact, statement, facts) => {
    const dialogue = createDialogue({ world: [fact] });
    dialogue.say(statement);
    expect(dialogue.facts()).toEqual(facts);
  });

  test('a bare number corrects an answer, and keeps its unit', () => {
    converse(
      ['Ekmek 12 lira.'],
      'Ekmek kaç lira? → Ekmek 12 lira.',
      'Hayır, 13. → Tamam, ekmek 12 lira değil.',
      'Ekmek ne kadar? → Ekmek 13 lira.',
    );
  });
});

describe('turns as people type them', () => {
  const world = ['Murat okula gidiyor.', 'Selin evde.', 'Ekmek 10 lira.'];

  test.each([
    ['murat napıyo', 'Murat ne yapıyor?'],
    ['murat nereye gidiyo', 'Murat nereye gidiyor?'],
    ['şey selin nerde ya', 'Selin nerede?'],
    ['Mruat nereye gidiyor?', 'Murat nereye gidiyor?'],
    ['merhaba, ekmek kacpara 🙂', 'Ekmek kaç para?'],
  ])('%s is read as %s', (typed, readAs) => {
    expect(createDialogue({ world }).say(typed)).toMatchObject({ status: 'answered', readAs });
  });

  test('another real name is no typo', () => {
    expect(createDialogue({ world }).say('Selim nerede?').status).toBe('unknown');
  });

  test('a request for a fact is a question', () => {
    converse(world, 'Ekmeğin fiyatını söyler misin? → Ekmek 10 lira.', 'Bana ekmek verir misiniz? → Bunu yapamam.');
  });
});

test('a fact that names no subject or object does not say that there was none, or that it was the speaker', () => {
  const world = [
    { verb: 'uyu', tense: 'past' },
    { verb: 'ye', subject: 'Ali', tense: 'past' },
  ];
  const dialogue = createDialogue({ world, assume: 'closed' });
  expect(['Kim uyudu?', 'Ali ne yedi?', 'Kim geldi?'].map((it) => dialogue.say(it).answer)).toEqual([
    'Bilmiyorum. Ama uyudu.',
    'Bilmiyorum, ama Ali yedi.',
    'Kimse gelmedi.',
  ]);
});

test.each([
  ['listed', 'Sadece Ali mi geldi?', 'Hayır, Ali ve Ayşe geldi.'],
  ['listed', 'Bir tek Ali mi geldi?', 'Hayır, Ali ve Ayşe geldi.'],
  ['listed', 'Sadece Ali ve Ayşe mi geldi?', 'Evet, sadece Ali ve Ayşe geldi.'],
  ['open', 'Sadece Ali ve Ayşe mi geldi?', expect.stringMatching(/^Bilmiyorum/)],
  ['open', 'Sadece Can mı uyudu?', 'Evet, sadece Can uyudu.'],
  ['listed', 'Kim sadece çay içti?', 'Bilmiyorum, ama Ece çay içti.'],
  ['listed', 'Kim en az üç kitap okudu?', 'Ali en az üç kitap okudu.'],
  ['listed', 'En az iki kişi geldi mi?', expect.not.stringMatching(/^Hayır/)],
])('under %s, %s is checked in full', (assume, question, answer) => {
  const world = ['Ali geldi.', 'Ayşe geldi.', 'Sadece Can uyudu.', 'Ece çay içti.', 'Ali beş kitap okudu.'];
  expect(createDialogue({ world, assume }).say(question).answer).toEqual(answer);
});

test.each([
  ['Ali beş kitap okudu mu?', 'Bilmiyorum, ama Ali en az üç kitap okudu.'],
  ['Ali en az iki kitap okudu mu?', 'Evet, Ali en az iki kitap okudu.'],
  ['Bilet 50 lira mı?', 'Bilmiyorum, ama bilet en fazla 50 lira.'],
  ['Bilet 45 liradan pahalı mı?', 'Bilmiyorum, ama bilet en fazla 50 lira.'],
  ['Bilet kaç lira?', 'Bilet en fazla 50 lira.'],
  ['Kim yalnız yaşıyor?', 'Selin yalnız yaşıyor.'],
  ['Sadece Can mı geldi?', 'Hayır, Can geldi, Ece geldi.'],
])('what a fact qualifies stays qualified: %s', (question, answer) => {
  const world = ['Ali en az üç kitap okudu.', 'Bilet en fazla 50 lira.', 'Selin yalnız yaşıyor.', 'Sadece Can geldi.'];
  expect(createDialogue({ world: [...world, 'Ece geldi.'] }).say(question).answer).toBe(answer);
});
