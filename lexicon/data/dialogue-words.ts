// The words that the dialogue gives a meaning of its own. Model-labelled.

const words = (text: string): readonly string[] => text.split(/,\s*/);

export const SAID = {
  noLonger: 'artık',
  formerly: 'önceden',
  other: 'başka',
  more: 'daha',
  most: 'en',
  atLeast: 'en az',
  person: 'kişi',
  thing: 'şey',
  such: 'öyle',
  as: 'olarak',
  there: 'ora',
  worker: 'çalışan',
  find: 'bul',
  working: 'çalış',
  whichOne: 'hangisi',
  howManyOf: 'kaçı',
  aged: 'yaşında',
  age: 'yaş',
  stock: 'stok',
  price: 'fiyat',
  job: 'meslek',
  work: 'iş',
  homeTown: 'memleket',
  number: 'numara',
  between: 'ara',
  remain: 'kal',
  this: 'bu',
  these: 'bunlar',
  old: 'eski',
  orElse: 'yoksa',
  thoseWhoAre: 'olanlar',
} as const;

/** They change nothing in what is claimed or asked. */
export const INCIDENTAL = words(
  'artık, şimdi, şu an, şu anda, şimdilik, hâlâ, halen, sonra, daha sonra, ardından, acaba, toplam, toplamda, zaten, ' +
    'aslında, peki, hiç, yine, başka, daha, tam olarak, bir gün',
);

/** With one of these, a clause is not claimed to be true. */
export const HEDGES = words(
  'belki, belki de, galiba, herhalde, sanırım, sanki, güya, sözde, muhtemelen, neredeyse, az kalsın, az daha, ' +
    'inşallah, umarım, keşke, eğer, takdirde, sürece, göre, üzere, yerine, hariç, başka, rüyasında',
);

/** They claim that nothing else is so. */
export const EXCLUSIVES = words('sadece, yalnız, yalnızca, bir tek, sırf, salt');
/** With one of these, a number near the known one is not false. */
export const APPROXIMATORS = words('yaklaşık, aşağı yukarı, hemen hemen, neredeyse');

/** An eski müdür is no müdür. */
export const PRIVATIVES = words('eski, sahte, sözde, emekli, müstakbel, oyuncak, yarı');

export const REASONS = words('için, diye, yüzünden, nedeniyle, sayesinde, dolayı, ötürü, amacıyla, sonucu, gereği');

/** With a noun before them and a case, they give a reason: rüzgâr nedeniyle. */
export const REASON_NOUNS = words('neden, sebep, gerekçe, amaç');

/** Conjunctions that state each of their conjuncts. */
export const STATING = words(
  've, ama, fakat, ancak, lakin, oysa, halbuki, ile, çünkü, zira, hem, hem de, bir de, none',
);
export const EXPLAINING = words('çünkü, zira');
export const CORRECTING = words('değil, değil de');

/** Verbs after which the subject is at the goal, and those after which the object is. */
export const MOVING = words('git, gel, gir, çık, geç, dön, var, ulaş, in, taşın, koş, kaç, uç, yerleş, saklan, ayrıl');
export const PUTTING = words('koy, bırak, götür, getir, yerleştir, sakla, as, taşı, at');
/** Verbs after which a value is the new one: fiyat 15 liraya çıktı. */
export const POSTPONING = words('ertele, ertelen');
export const CHANGING = [...words('ol, çık, yüksel, düş, in, alın, al'), ...POSTPONING];
export const LASTING = words('yaşa, otur, çalış, oku, bulun, yer al, sev, bil, tanı, kullan, sat, üret, yönet');
/** Verbs that add nothing to a question about a thing. */
export const EMPTY_VERBS = words('ol, bulun, sahip ol, yer al, mevcut ol');
/** They add nothing either where the attribute is named: ne kadar maaş alıyor, ne iş yapıyor. */
export const HAVING_VERBS = words(
  'al, yap, çalış, kal, iste, ver, at, topla, kazan, içer, taşı, çek, tut, dur, oyna, yak, harca, tüket, bulun, satıl',
);

/** They say only that a thing has what a cell gives it: tır kullanıyor, Tuzla'ya bakıyor. */
export const RELATING_VERBS = words('kullan, sür, bak, ilgilen, oyna, çalış, görev yap, hizmet ver');

export const WISHING = words('iste, rica et, dile');
export const NEEDING = words('lazım, gerek, gerekli');
/** A request with one of these is a question: fiyatını söyler misin. */
export const TELLING = words('söyle, öğren, bil, sor, göster, listele, say, merak et, ver, al, yaz');

export const POINTING = words('bu, şu, o');
export const EVERY = words('bu, her, bütün, tüm, hiç');
/** To be in one of these is to be in stock. */
export const STORES = words('stok, stoklar, depo, el, siz');

/** Where all the rows of a table are: otelde kaç oda var. */
export const SETTINGS = words(
  'liste, tablo, katalog, menü, sistem, program, lig, otel, şirket, firma, kurum, mağaza, dükkân, market, klinik, ' +
    'hastane, okul, kütüphane, restoran, kafe, galeri, bura, siz, el, ' +
    'müze, takım, kadro, kulüp, ekip, pansiyon, sinema, fırın, pastane, eczane, atölye, fabrika, ofis, kurs, festival, işletme, envanter, filo, koleksiyon',
);

export const NAME_NOUNS = words('ad, isim');

/** Nouns for any person, and for any thing. */
export const ANY_PERSON = words('kişi, insan, kimse, biri');
export const ANY_THING = words('şey, tane, adet, kayıt, satır');
/** They fit whoever or whatever the world does not say the kind of. */
export const LIKELY_PERSON = words('çalışan, personel');
export const LIKELY_THING = words('ürün, eşya, seçenek');

/** The last word of a name of an attribute that adds nothing: telefon numarası, sayfa sayısı. */
export const EMPTY_HEADS = words('numara, no, adres, sayı, adet, miktar, bilgi, ad, isim, durum, oran, değer');

/** Attributes that say where a thing is. Their names can follow a value: satış bölümünde. */
export const PLACE_ATTRIBUTES = words(
  'yer, konum, şehir, il, ilçe, semt, mahalle, ülke, bölge, adres, bölüm, departman, birim, şube, ofis, kat, oda, salon, ' +
    'sınıf, derslik, bina, blok, depo, raf, reyon, sahne, peron, kapı, poliklinik, kategori, durum',
);
export const KINDS_OF_PLACE = words('yer, oda, salon, bina, kapı, kat');
/** Their names can follow a value too: Yayla marka, mavi renk. */
export const LABEL_ATTRIBUTES = words('marka, renk, beden, model, tür, tip');
/** Nouns that ask for the members of a kind: kaç çeşit peynir. */
export const VARIETIES = words('çeşit, tür, farklı');

/** Nouns that ask for a time, by the sort that they want. */
export const TIME_NOUNS: Readonly<Record<string, 'clock' | 'date' | 'day'>> = {
  saat: 'clock',
  gün: 'day',
  tarih: 'date',
  yıl: 'date',
  sene: 'date',
  ay: 'date',
};

/** By their numbers, from Sunday. */
export const DAYS_NAMED: Readonly<Record<string, readonly number[]>> = {
  'her gün': [0, 1, 2, 3, 4, 5, 6],
  'hafta içi': [1, 2, 3, 4, 5],
  'hafta sonu': [0, 6],
};
export const AFTERNOON = words('akşam, öğleden sonra');
/** The hours of the parts of a day: from the first, and before the second. */
export const PARTS_OF_DAY: Readonly<Record<string, readonly [number, number]>> = {
  sabah: [4, 12],
  'öğleden önce': [0, 12],
  'öğleden sonra': [12, 18],
  akşam: [17, 24],
};
/** Of each set, no two are the same time. */
export const TIMES_APART = [words('dün, bugün, yarın'), words('sabah, öğle, akşam, gece')];

/** Words before or after a person's name that are no part of it. */
export const ADDRESSES = words('bey, hanım, hoca, dr, doktor, prof, doç, uzm, op, av, dt, sayın, sn, öğretmen');

export const NUMBERED = words('numaralı, nolu, no, lu, kodlu, adlı, isimli');

/** Turns that ask for the rest of a list. */
export const MORE = words(
  'başka, peki başka, daha başka, başka var mı, başka yok mu, başka kim, başka kimler, başka ne, başka neler, diğerleri, devam, devam et',
);

/** Spoken spellings. Each is tried only on a word that the lexicon does not have. */
export const SPOKEN: readonly (readonly [RegExp, string])[] = [
  [/^(ner|bur|[şs]ur|or)d([ae])/, '$1$2d$2'],
  [/^n'?ap([ıi]yo|[ac]|t)(.*)$/, 'ne yap$1$2'],
  [/^n'?ol(du|uyo.*|[ac].*)$/, 'ne ol$1'],
  [/^bi ?[şs]e[yi]?$/, 'bir şey'],
  [/^bi$/, 'bir'],
  [/^d[ie]il(.*)$/, 'değil$1'],
  [/^dakk?a$/, 'dakika'],
  [/^ne(kadar|zaman)$/, 'ne $1'],
  [/^(ka[çc])(para|lira|tane|tl)$/, '$1 $2'],
  [/^sto[ğg](?=u)/, 'stok'],
  [/yom$/, 'yorum'],
  [/yon$/, 'yorsun'],
  [/yoz$/, 'yoruz'],
  [/yo(?=$|[sldm])/, 'yor'],
  [/(?<=[^aeıioöuü])[ıiuü]?[cç]([ae])k(?=$|[mtsl])/, '$1c$1k'],
];
/** A number and its case, typed without an apostrophe. */
export const NUMBER_WITH_CASE = /^(\d[\d.,:]*)([dt][ae]n?|y?[ae])$/u;
/** Spoken forms that are words of the lexicon too. */
export const ALWAYS_SPOKEN: Readonly<Record<string, string>> = {
  nerde: 'nerede',
  nerden: 'nereden',
  neyden: 'neden',
  bi: 'bir',
};

/** They say nothing at the start or the end of a turn. */
export const FILLERS = {
  opening: words(
    'acaba, şey, yani, ya, hmm, hm, ee, eee, ıı, pardon, affedersiniz, afedersiniz, lütfen, hocam, kanka, hani',
  ),
  closing: words('acaba, yani, ya, yaa, lütfen, hocam, kanka, abi, bakalım, peki, ki'),
};

/** Denied, they decline to answer: bilmiyorum, hatırlamıyorum. */
export const KNOWING = words(
  'bil, hatırla, anımsa, gör, duy, anla, söyle, san, karar ver, fark et, dikkat et, emin, fikir, haber, belli',
);
/** A question about one of these is answered for its members, one by one. */
export const GROUPS = words('herkes, hepsi, biz, siz, onlar, aile, sınıf, ekip');
