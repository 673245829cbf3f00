// What adjectives and units are measures of. Model-labelled. A world's description can add to it.

export interface Scale {
  /** Its names. A fact that gives only a unit is about the first. */
  readonly nouns: readonly string[];
  /** The adjectives for little of it, and for much. */
  readonly low?: readonly string[] | undefined;
  readonly high?: readonly string[] | undefined;
  readonly units?: readonly string[] | undefined;
}

/** Where an adjective is on several, the first that the world has is meant. */
export const SCALES: readonly Scale[] = [
  {
    nouns: ['fiyat', 'ücret', 'tutar', 'kira', 'bedel'],
    low: ['ucuz', 'uygun', 'hesaplı', 'ekonomik'],
    high: ['pahalı'],
    units: ['lira', 'dolar', 'avro', 'sterlin'],
  },
  { nouns: ['yaş'], low: ['genç', 'küçük', 'yeni'], high: ['yaşlı', 'büyük', 'eski'], units: ['yaş'] },
  { nouns: ['doğum tarihi', 'doğum yılı', 'doğum'], low: ['yaşlı', 'büyük'], high: ['genç', 'küçük'] },
  { nouns: ['nüfus'], low: ['küçük', 'tenha'], high: ['büyük', 'kalabalık'] },
  { nouns: ['alan', 'yüzölçümü', 'büyüklük'], low: ['küçük', 'dar'], high: ['büyük', 'geniş'], units: ['metrekare'] },
  {
    nouns: ['kapasite', 'hacim', 'kontenjan', 'mevcut'],
    low: ['küçük'],
    high: ['büyük', 'kalabalık'],
    units: ['kişi'],
  },
  { nouns: ['uzunluk', 'boy'], low: ['kısa'], high: ['uzun'], units: ['metre'] },
  { nouns: ['süre'], low: ['kısa', 'hızlı', 'çabuk'], high: ['uzun', 'yavaş'], units: ['dakika'] },
  { nouns: ['sayfa'], low: ['kısa', 'ince'], high: ['uzun', 'kalın'], units: ['sayfa'] },
  { nouns: ['ağırlık', 'kilo'], low: ['hafif', 'zayıf'], high: ['ağır', 'şişman'], units: ['gram'] },
  { nouns: ['yükseklik', 'rakım'], low: ['alçak'], high: ['yüksek'] },
  { nouns: ['derinlik'], low: ['sığ'], high: ['derin'] },
  { nouns: ['genişlik', 'en'], low: ['dar'], high: ['geniş'] },
  { nouns: ['uzaklık', 'mesafe'], low: ['yakın'], high: ['uzak'] },
  { nouns: ['hız'], low: ['yavaş'], high: ['hızlı'], units: ['km/sa'] },
  { nouns: ['sıcaklık'], low: ['soğuk', 'serin'], high: ['sıcak'], units: ['derece'] },
  { nouns: ['puan', 'not', 'yıldız', 'ortalama'], low: ['kötü'], high: ['iyi', 'başarılı'], units: ['puan'] },
  { nouns: ['kıdem', 'deneyim', 'tecrübe'], low: ['yeni'], high: ['kıdemli', 'deneyimli', 'tecrübeli', 'eski'] },
  { nouns: ['yıl', 'model'], low: ['eski'], high: ['yeni'] },
];

/** Words for less and more of whatever is named beside them. */
export const ANY_SCALE = {
  low: ['az', 'düşük', 'küçük', 'aşağı', 'alt', 'kısa'],
  high: ['çok', 'fazla', 'yüksek', 'büyük', 'yukarı', 'üst', 'üzeri', 'üzerinde', 'uzun', 'aşkın'],
} as const;

/** Words for earlier and later. */
export const TIME_SCALE = {
  low: ['erken', 'ilk', 'önce', 'evvel', 'eski', 'kadar'],
  high: ['geç', 'son', 'sonra', 'yeni', 'itibaren'],
} as const;

/** They are superlatives without en. */
export const EXTREMES: readonly string[] = ['ilk', 'son'];
/** They take in their bound. */
export const INCLUSIVE: readonly string[] = ['kadar', 'itibaren'];

/** Before a number or a time, each makes a bound that is taken in, and has its word for what lies beyond: en az 10 is 10 or fazla. */
export const BOUNDS: ReadonlyMap<string, string> = new Map([
  ['en az', 'fazla'],
  ['en azından', 'fazla'],
  ['en fazla', 'az'],
  ['en çok', 'az'],
  ['en erken', 'geç'],
  ['en geç', 'erken'],
]);

/** Units that convert into each other, each by how many of the first it is. */
export const UNITS: readonly Readonly<Record<string, number>>[] = [
  { lira: 1, TL: 1, '₺': 1, TRY: 1, kuruş: 0.01 },
  { dolar: 1, $: 1, USD: 1 },
  { avro: 1, euro: 1, '€': 1, EUR: 1 },
  { sterlin: 1, '£': 1, GBP: 1 },
  { gram: 1, g: 1, gr: 1, mg: 0.001, miligram: 0.001, kg: 1000, kilo: 1000, kilogram: 1000, ton: 1e6 },
  { metre: 1, m: 1, cm: 0.01, santim: 0.01, santimetre: 0.01, mm: 0.001, km: 1000, kilometre: 1000 },
  { metrekare: 1, 'm²': 1, m2: 1, dönüm: 1000, hektar: 1e4, 'km²': 1e6, km2: 1e6, kilometrekare: 1e6 },
  { litre: 1, L: 1, lt: 1, ml: 0.001, mililitre: 0.001, cl: 0.01 },
  { dakika: 1, dk: 1, saniye: 1 / 60, sn: 1 / 60, saat: 60, sa: 60, gün: 1440, hafta: 10_080 },
  { ay: 1, yıl: 12, sene: 12 },
  { derece: 1, '°C': 1 },
  { GB: 1, gigabayt: 1, MB: 0.001, TB: 1000 },
];

/** Each set excludes its other members. */
export const OPPOSITES: readonly (readonly string[])[] = [
  ['açık', 'kapalı'],
  ['evli', 'bekâr'],
  ['dolu', 'boş'],
  ['ücretli', 'ücretsiz'],
  ['aktif', 'pasif'],
  ['kadın', 'erkek'],
  ['aç', 'tok'],
  ['kolay', 'zor'],
  ['temiz', 'kirli'],
  ['doğru', 'yanlış'],
  ['zengin', 'fakir'],
  ['mutlu', 'üzgün'],
  ['meşgul', 'müsait'],
  ['serbest', 'yasak'],
  ['sağlam', 'bozuk'],
];
