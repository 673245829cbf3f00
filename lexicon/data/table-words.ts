// The words by which a table's file, headers and cells are understood. They are compared without Turkish letters.

const words = (text: string): readonly string[] => text.split(/,\s*/);

/** Headers of a column that names its rows, and of one that completes a person's name. */
export const NAME_HEADERS = words(
  'ad, adı, isim, ismi, başlık, ad soyad, adı soyad, isim soyisim, tam ad, name, title',
);
export const SURNAME_HEADERS = words('soyad, soyadı, soyisim, soy ad, surname');
export const SENTENCE_HEADERS = words('cümle, bilgi, olgu, metin, sentence, fact, text');

/** A header with one of these words has codes under it, even if they are all digits. */
export const CODE_WORDS = words(
  'no, numara, kod, id, sıra, barkod, isbn, tc, kimlik, telefon, tel, gsm, dahili, plaka, sicil, iban, sku',
);
/** Under these, 14.30 is a time of day. */
export const CLOCK_WORDS = words(
  'saat, kalkış, varış, başlangıç, başlama, bitiş, açılış, kapanış, giriş, çıkış, zaman, seans',
);
export const DATE_WORDS = words('tarih');
/** Under these, 1990 is a year. */
export const YEAR_WORDS = words('yıl, sene, tarih, doğum, ölüm, kuruluş, model');

/** Words of a file's name that do not say what its rows are. Those of the second list do in the plural. */
export const DATA_WORDS = words('liste, tablo, veri, bilgi, sayfa, kopya');
export const FILE_WORDS = words('dosya, program, tarife, katalog, rehber, rapor, kayıt, son, yeni, final, test, örnek');
/** Their rows are common nouns, whatever capitals a spreadsheet gives them. Those of any other kind are names. */
export const COMMON_KINDS = words(
  'ürün, mal, malzeme, stok, eşya, yemek, yiyecek, içecek, tatlı, menü, gıda, meyve, sebze, ders, hizmet, işlem, meslek, spor, bitki, çiçek',
);
export const TOTALS = words('toplam, genel toplam, total');

export const YES_CELLS = words('evet, var, doğru, true, yes, ✓, ✔');
export const NO_CELLS = words('hayır, yok, yanlış, false, no, ✗, ✘');
export const EMPTY_CELLS = words('-, –, —, ?, n/a, na, null, nan, #n/a, #yok, bilinmiyor, belirsiz');
