/** Common family names that are seldom first names, so that Ayşe Yılmaz is one person and not two. Model-labelled. */
export const SURNAMES: ReadonlySet<string> = new Set(
  `Yılmaz Kaya Demir Şahin Çelik Yıldız Yıldırım Öztürk Aydın Özdemir Arslan Doğan Kılıç Aslan Çetin Kara Koç Kurt Özkan
  Şimşek Polat Özcan Korkmaz Çakır Erdoğan Acar Şen Aktaş Güler Yalçın Bozkurt Keskin Ünal Özer
  Kaplan Avcı Sarı Tekin Taş Köse Yüksel Aksoy Demirci Karaca Uçar Altun Tunç
  Öz Er Ak Akman Tan Soylu Sönmez Kocaman Karataş Türk Uzun Gündüz Çiftçi Balcı Keleş Kahraman
  Ekinci Dinç Eroğlu Akkaya Akgün Durmaz Tosun Bakır Altın Aksu Karakaya Demirel Başaran Önal`.split(/\s+/),
);
