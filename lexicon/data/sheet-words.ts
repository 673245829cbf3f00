// The Turkish and the loose English that people write in a sheet's headers and cells. Case and diacritics do not count.

export const HEADERS: Record<string, string[]> = {
  item: ['no', 'id', 'item no', 'item id', 'madde', 'madde no', 'sıra', 'sıra no', 'numara'],
  sentence: ['cümle', 'tümce'],
  verb: ['yüklem', 'fiil', 'eylem'],
  predicate: ['ad yüklem', 'isim yüklem'],
  subject: ['özne'],
  object: ['nesne'],
  goal: ['dolaylı nesne', 'dolaylı tümleç', 'hedef', 'alıcı', 'indirect object'],
  source: ['kaynak'],
  place: ['yer', 'mekan'],
  with: ['ile', 'araç'],
  time: ['zaman', 'zaman zarfı'],
  manner: ['tarz', 'durum zarfı'],
  adjuncts: ['adjunct', 'zarf', 'zarf tümleci'],
  tense: ['zaman kipi', 'kip', 'zaman eki'],
  copula: ['ek fiil', 'ekeylem'],
  aspect: ['görünüş'],
  negated: ['olumsuz', 'olumsuzluk', 'negation'],
  ability: ['yeterlilik', 'yeterlik'],
  voice: ['çatı'],
  connective: ['bağlaç'],
  context: ['bağlam'],
  question: ['soru'],
  answer: ['cevap', 'yanıt'],
  choices: ['options', 'seçenekler', 'şıklar'],
  condition: ['cond', 'koşul'],
  group: ['list', 'grup', 'liste'],
  type: ['item type', 'trial type', 'tür'],
};

/** With a number or a letter after it, each is one choice of a question. */
export const CHOICE_HEADERS = ['choice', 'option', 'seçenek', 'şık'];

/** These are the answer where a sheet has questions, and no column of that name. */
export const KEY_HEADERS = ['correct', 'correct answer', 'doğru cevap', 'doğru yanıt', 'cevap anahtarı'];

/** With a number after it, each may be one region of a sentence. */
export const REGION_HEADERS = ['r', 'w', 'reg', 'region', 'word', 'seg', 'segment', 'bölge', 'kelime', 'sözcük'];

export const ANSWERS = {
  yes: ['y', 'evet', 'e', '1', 'true', 'doğru'],
  no: ['n', 'hayır', 'h', '0', 'false', 'yanlış'],
};

/** How the type or the condition of a row begins that is no target. */
export const TRIAL_TYPES = { filler: ['dolgu', 'distractor', 'çeldirici'], practice: ['alıştırma', 'warm-up'] };

/** How a word begins that names a condition as ungrammatical. */
export const BAD_CONDITIONS = ['bad', 'ungr', 'viol', 'kötü', 'bozuk', 'hatalı'];

/** A tense may be followed by the word zaman or kipi. */
export const VALUES: Record<string, string[]> = {
  past: ['geçmiş', 'görülen geçmiş', 'bilinen geçmiş', 'dili geçmiş', 'belirli geçmiş', 'hikaye'],
  evidential: ['duyulan geçmiş', 'öğrenilen geçmiş', 'mişli geçmiş', 'belirsiz geçmiş', 'rivayet'],
  progressive: ['şimdiki', 'present'],
  future: ['gelecek'],
  aorist: ['geniş'],
  necessitative: ['gereklilik'],
  optative: ['istek'],
  conditional: ['şart', 'koşul', 'dilek şart'],
  imperative: ['emir'],
  causative: ['ettirgen'],
  passive: ['edilgen'],
  active: ['etken'],
  definite: ['belirli', 'belirtili'],
  specific: ['özgül'],
  indefinite: ['belirsiz'],
  bare: ['yalın', 'belirtisiz'],
  true: ['evet', 'doğru', 'olumsuz', 'yes', 'x', '1'],
  false: ['hayır', 'yanlış', 'olumlu', 'no', '0'],
};

export const TENSE_WORDS = ['zaman', 'kipi'];
