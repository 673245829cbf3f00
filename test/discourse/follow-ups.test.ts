// What people say after an answer, and the names and numbers of their worlds.
import { describe, expect, test } from 'vitest';
import { generate, parse } from '../../src/index.js';
import { converse } from '../support/dialogue.js';

const table = (file, content) => [{ file, content }];

describe('names and numbers in prose', () => {
  test('a name of several words stays whole', () => {
    converse(
      ["Köyün muhtarı Feride Ünsal'dır.", 'Selim dün bir anahtar buldu.', "Anahtarı Feride Ünsal'a verdi."],
      'Köyün muhtarı kim? → Köyün muhtarı Feride Ünsal.',
      "Selim anahtarı kime verdi? → Selim anahtarı Feride Ünsal'a verdi.",
    );
  });

  test('a town is known by its kind, and is where it was introduced', () => {
    converse(
      ["Gölbelen, Batı Anadolu'da bir kasabadır.", 'Kasabanın nüfusu 900.'],
      "Gölbelen nerede? → Gölbelen Batı Anadolu'da.",
      'Nüfusu kaç? → Kasabanın nüfusu 900.',
    );
  });

  test('a number in words is one number', () => {
    converse(['Ece on altı yaşında.', 'Can on dört yaşında.'], 'Ece mi daha genç, Can mı? → Can daha genç.');
  });

  test.each([
    ['1,5 milyon kişi geldi.', { noun: 'kişi', count: '1,5 milyon' }],
    ['Otobüsü Hasan amca kullandı.', { noun: 'amca', attribute: 'Hasan' }],
    ["Mehmet İstanbul'u gezdi.", 'Mehmet'],
  ])('the subject of %s', (text, subject) => {
    const [{ meaning }] = parse(text).readings;
    expect(meaning).toMatchObject({ subject });
    expect(generate(meaning).text).toBe(text);
  });

  test('a pronoun whose referent has an open pronoun is resolved once', () => {
    converse(
      ["Ece'nin babası balıkçı.", "Ece'nin annesi terzi."],
      "Ece'nin babası ne iş yapıyor? → Ece'nin babası balıkçı.",
      "Peki annesi? → Ece'nin annesi terzi.",
    );
  });
});

describe('a short question', () => {
  const courses = ['Gitar kursunu Can veriyor.', 'Resim kursunu Ece veriyor.', 'Gitar kursu 300 lira.'];

  test.each(['Kim veriyor?', 'Kursu kim veriyor?'])('%s is about the last course', (question) => {
    converse(courses, 'Gitar kursu kaç lira? → Gitar kursu 300 lira.', `${question} → Gitar kursunu Can veriyor.`);
  });

  test('a passive without a subject is not about just anything', () => {
    converse(
      ['Kantin dokuzda açılıyor.', 'Havuz kapalı.'],
      'Havuz kapalı mı? → Evet, havuz kapalı.',
      'Ne zaman açılacak? → Bilmiyorum.',
    );
  });

  test('the past asks to be reminded', () => {
    converse(['Kantin üçüncü katta.'], 'Kantin neredeydi? → Kantin üçüncü katta.');
  });

  test('ne oldu asks for the verb', () => {
    converse(["Çarşı 1937'de yandı."], "1937'de ne oldu? → Çarşı 1937'de yandı.");
  });

  test('bunlardan picks from the last list', () => {
    converse(
      table('ürünler.csv', 'Ürün,Renk,Fiyat (TL)\nMasa,beyaz,900\nDolap,beyaz,2000\nTabure,siyah,100'),
      'Beyaz ürünler hangileri? → Beyaz ürünler masa ve dolap.',
      'Bunlardan hangisi en ucuz? → Masa en ucuz.',
    );
  });
});

describe('a column under other words', () => {
  const drivers = table(
    'şoförler.csv',
    'Şoför,Araç,Memleket,İzin günü\nAli Kaya,tır,Samsun,Salı\nEce Demir,kamyon,Rize,Cuma',
  );

  test.each([
    'Kim tır kullanıyor? → Ali Kaya tır kullanıyor.',
    'Cuma günü kim izinli? → Cuma günü Ece Demir izinli.',
    'Samsunlu şoför kim? → Samsunlu şoför Ali Kaya.',
  ])('%s', (line) => {
    converse(drivers, line);
  });

  test('an evening hour is after noon', () => {
    converse(
      ["Bursa otobüsü 17:50'de kalkıyor.", "Rize otobüsü 20:30'da kalkıyor."],
      'Akşam sekizden sonra hangi otobüs kalkıyor? → Akşam sekizden sonra Rize otobüsü kalkıyor.',
    );
  });
});

describe('an update', () => {
  test('artık replaces a subject in focus, and no other', () => {
    const dialogue = converse(['Dersi Can veriyor.', "Can Bursa'da oturuyor."]);
    expect(dialogue.say('Dersi artık Ece veriyor.').replaced).toEqual(['Can dersi veriyor.']);
    expect(dialogue.say("Ece artık Bursa'da oturuyor.").replaced).toBeUndefined();
  });

  test('a corrected hour leaves the day', () => {
    const dialogue = converse(["Kurs salı günü 11:30'da başlıyor."]);
    dialogue.say("Kurs 11:30'da değil, 12:15'te başlıyor.");
    expect(dialogue.facts()).toEqual(["Kurs salı günü 12:15'te başlıyor."]);
  });

  test('a bare number corrects a count', () => {
    const dialogue = converse(['Geziye yirmi sekiz öğrenci katıldı.']);
    expect(dialogue.say('Geziye yirmi sekiz değil, otuz öğrenci katıldı.').replaced).toHaveLength(1);
  });
});
