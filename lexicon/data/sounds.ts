// How signs that are no words are said, and the parts that names are made of. Model-labelled.

/** Every other consonant is said with an e after it. */
export const LETTER_NAMES: Partial<Record<string, string>> = { q: 'kü', w: 've', x: 'iks' };

/** At the end of a text. ₺ is said as TL is. */
export const SYMBOL_NAMES: Partial<Record<string, string>> = {
  '₺': 'tele',
  $: 'dolar',
  '€': 'avro',
  '£': 'sterlin',
  '¥': 'yen',
  '₽': 'ruble',
  '°': 'derece',
  '²': 'kare',
  '³': 'küp',
  '+': 'plas',
  '#': 'şarp',
  '½': 'yarım',
};

/** The endings of addresses and file names that are not read as Turkish words or letters. */
export const ENDING_NAMES: Partial<Record<string, string>> = {
  com: 'kom',
  net: 'net',
  org: 'org',
  gov: 'gov',
  edu: 'edu',
  info: 'info',
  biz: 'biz',
  co: 'ko',
  io: 'ayo',
  ai: 'eyay',
  app: 'ep',
  dev: 'dev',
  me: 'mi',
  eu: 'iyu',
  uk: 'yukey',
  us: 'yues',
  de: 'de',
  tr: 'tere',
  tv: 'tivi',
  xyz: 'ze',
  online: 'onlayn',
  site: 'site',
  store: 'stor',
  shop: 'şop',
  cloud: 'klaud',
  tech: 'tek',
  blog: 'blok',
  example: 'egzampıl',
  pdf: 'fe',
  doc: 'dok',
  docx: 'iks',
  xls: 'se',
  xlsx: 'iks',
  csv: 've',
  txt: 'te',
  png: 'ge',
  jpg: 'ge',
  jpeg: 'ceypek',
  gif: 'gif',
  zip: 'zip',
  exe: 'ekse',
  html: 'le',
  json: 'ceysın',
  js: 'se',
  xml: 'le',
};

export const FAMILY_ENDING = 'oğlu';

/** A name of one word that ends in one of these is a compound, and takes an n before its case: Konyaaltı'na. */
export const COMPOUND_ENDINGS = [
  FAMILY_ENDING,
  'oğulları',
  'başı',
  'altı',
  'üstü',
  'içi',
  'önü',
  'ardı',
  'arası',
  'özü',
  'pazarı',
  'köyü',
  'yolu',
  'dağı',
  'bağı',
  'bağları',
  'gölü',
  'çayı',
  'suyu',
  'burnu',
  'adası',
  'ovası',
  'düzü',
  'deresi',
  'tepesi',
  'kalesi',
  'bahçesi',
  'pınarı',
  'kuyusu',
  'çiftliği',
  'köprüsü',
  'hisarı',
  'kavağı',
  'feneri',
  'limanı',
  'konağı',
  'yaylası',
  'çeşmesi',
  'hamamı',
  'taşı',
  'ağzı',
  'evleri',
  'sepeti',
];

/** After a noun of time these say when without a case: gece yarısı, hafta başı. */
export const PARTS_OF_TIMES = ['baş', 'son', 'orta', 'yarı', 'üst', 'üzer', 'ara', 'önce', 'sonra', 'iç', 'boy'];

export const MONTHS = [
  'Ocak',
  'Şubat',
  'Mart',
  'Nisan',
  'Mayıs',
  'Haziran',
  'Temmuz',
  'Ağustos',
  'Eylül',
  'Ekim',
  'Kasım',
  'Aralık',
];

/** From Sunday, as JavaScript counts them. */
export const WEEKDAYS = ['Pazar', 'Pazartesi', 'Salı', 'Çarşamba', 'Perşembe', 'Cuma', 'Cumartesi'];

/** Words that a dot cuts short, as they are said at the end of a name. Those that end in a vowel have the compound marker. */
export const CLIPPED_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    mahallesi: 'mah mh',
    caddesi: 'cad cd',
    sokak: 'sok sk',
    bulvarı: 'bul bulv blv',
    apartmanı: 'apt ap',
    sitesi: 'sit',
    meydanı: 'meyd',
    üniversitesi: 'üniv üni',
    fakültesi: 'fak',
    enstitüsü: 'enst',
    hastanesi: 'hast',
    müdürlüğü: 'müd',
    belediyesi: 'bel',
    şubesi: 'şb',
    şirketi: 'şti',
    doktor: 'dr',
    profesör: 'prof',
    doçent: 'doç',
    avukat: 'av',
  }).flatMap(([word, forms]) => forms.split(' ').map((form) => [`${form}.`, word] as const)),
);
