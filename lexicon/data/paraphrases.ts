// Words that can stand for each other in a question. Model-labelled. A world's description can add to them.

/**
 * The nouns of a set name one thing, its verbs say one thing, and its verbs ask for its nouns: nerede oturuyor asks for
 * a şehir. Two sets that share a word stay apart.
 */
export const PARAPHRASES: readonly (readonly string[])[] = [
  ['şehir', 'il', 'kent', 'oturmak', 'yaşamak', 'ikamet etmek'],
  ['ilçe', 'semt', 'oturmak', 'yaşamak'],
  ['adres', 'ikamet', 'oturmak', 'yaşamak'],
  ['kat', 'oturmak'],
  ['ülke', 'yaşamak'],
  ['memleket', 'doğum yeri', 'doğmak'],
  ['doğum tarihi', 'doğum günü', 'doğum yılı', 'doğmak', 'dünyaya gelmek'],
  ['ölüm tarihi', 'ölüm yılı', 'ölmek', 'vefat etmek'],
  ['bölüm', 'departman', 'birim', 'çalışmak', 'görev yapmak'],
  ['şirket', 'firma', 'kurum', 'çalışmak'],
  ['şube', 'ofis', 'çalışmak'],
  ['branş', 'uzmanlık', 'bölüm', 'poliklinik'],
  ['branş', 'çalışmak'],
  ['gün', 'çalışmak'],
  ['gün', 'gelmek'],
  ['bölüm', 'okumak'],
  ['okul', 'üniversite', 'okumak'],
  ['sınıf', 'okumak'],
  ['meslek', 'iş', 'görev', 'unvan', 'pozisyon'],
  ['fiyat', 'ücret', 'bedel', 'tutar', 'para', 'tutmak', 'satılmak'],
  ['maaş', 'aylık', 'gelir', 'ücret', 'kazanmak'],
  ['maaş', 'almak'],
  ['puan', 'not', 'almak'],
  ['stok', 'adet', 'miktar', 'kalmak'],
  ['süre', 'sürmek'],
  ['telefon', 'tel', 'numara', 'gsm', 'cep'],
  ['e-posta', 'eposta', 'e-mail', 'email', 'mail'],
  ['kategori', 'tür', 'tip', 'çeşit', 'cins'],
  ['ad', 'isim'],
  ['yer', 'konum', 'lokasyon', 'mekân', 'bulunmak', 'yer almak'],
  ['derslik', 'sınıf', 'salon', 'oda', 'yapılmak'],
  ['öğretmen', 'hoca', 'eğitmen', 'öğretim üyesi', 'vermek'],
  ['öğretmen', 'hoca', 'girmek'],
  ['yazar', 'yazmak'],
  ['yönetmen', 'yönetmek'],
  ['yönetici', 'müdür', 'amir', 'yönetmek'],
  ['üretici', 'marka', 'üretmek'],
  ['yayınevi', 'yayıncı', 'yayımlamak', 'yayınlamak', 'basmak'],
  ['yıl', 'sene', 'yayın yılı', 'yayımlanmak', 'yayınlanmak', 'basılmak'],
  ['yıl', 'çıkmak'],
  ['yıl', 'yazılmak'],
  ['yıl', 'çekilmek'],
  ['kalkış', 'kalkmak', 'hareket etmek'],
  ['saat', 'kalkmak'],
  ['peron', 'kalkmak'],
  ['kapı', 'kalkmak'],
  ['varış', 'varmak', 'ulaşmak'],
  ['hedef', 'varış yeri', 'gitmek'],
  ['başlangıç', 'başlama', 'başlamak'],
  ['saat', 'başlamak'],
  ['tarih', 'başlamak'],
  ['işe giriş', 'başlamak'],
  ['bitiş', 'bitmek', 'sona ermek'],
  ['açılış', 'açılmak'],
  ['kapanış', 'kapanmak'],
  ['teslimat', 'teslim', 'teslim edilmek'],
  ['teslimat', 'teslim', 'gelmek'],
  ['doktor', 'hekim'],
  ['çalışan', 'personel', 'eleman'],
  ['araba', 'otomobil', 'araç'],
  ['yanıtlamak', 'cevaplamak'],
  ['göndermek', 'yollamak'],
  ['yapmak', 'inşa etmek'],
  ['ücretsiz', 'bedava', 'parasız'],
];

/** Nouns for a whole class. What the world says of another thing may be said of one of these: an apple is fruit. */
export const CLASS_NOUNS: readonly string[] = `
  şey yer meyve sebze yemek yiyecek içecek tatlı gıda et içki hayvan kuş balık böcek bitki çiçek ağaç araç taşıt giysi
  kıyafet elbise ayakkabı eşya mobilya ürün mal cihaz alet ilaç antibiyotik hastalık spor oyun dil ders kitap hediye para
  oyuncak bina oda ev okul iş dışarı içeri yurt insan kişi biri doktor hekim müdür yönetici başkan memur çalışan işçi
  uzman sporcu sanatçı yazar öğrenci hoca`
  .trim()
  .split(/\s+/);
