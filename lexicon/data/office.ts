/** The built-in world: an office with a calendar, in which Hoffman's dialogue (19)–(20) comes out as in the paper. */
export const OFFICE_WORLD = [
  "Fatma dokuzda Mehmet'i görecek.",
  "Fatma onda Zeynep'i arayacak.",
  "Ayşe on birde Ali'yi görecek.",
  "Can on ikide Fatma'yı arayacak.",
  "Ahmet birde Ayşe'yi görecek.",
  "Zeynep yarın dokuzda Ali'yi görecek.",
  "Fatma Ahmet'i arıyor.",
  "Ayşe bugün İstanbul'da Fatma'yı aradı.",
  "Ahmet Ayşe'yi gördü.",
  'Mehmet raporu müdüre verdi.',
  'Zeynep bir mektup yazdı.',
  "Ali yarın trenle Ankara'ya gidecek.",
  'Can üç toplantı düzenledi.',
  "Müdür Ali'nin gideceğini biliyor.",
  'Mehmet toplantı odasında.',
];

export const SUGGESTED_TURNS = [
  'Fatma kimi arıyor?',
  "Ahmet'i kim arıyor?",
  "Fatma Ayşe'yi görebilir mi?",
  'İkide kimi görecek Fatma?',
  'Zeynep ne yazdı?',
  'Raporu Ali mi verdi?',
  "Ali Ankara'ya nasıl gidecek?",
  'Can bir kitap okudu.',
];
