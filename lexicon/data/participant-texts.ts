// What a study says to its participants, unless the researcher has texts of their own.

export const PARTICIPANT_TEXTS = {
  consent:
    'Bu çalışmada Türkçe cümleler okuyacaksınız. Yanıtlarınız ve yanıt süreleriniz araştırma amacıyla kaydedilecek.\n\nKatılım gönüllüdür. Sayfayı kapatarak istediğiniz zaman ayrılabilirsiniz.',
  agree: 'Kabul ediyorum',
  decline: 'Kabul etmiyorum',
  declined: 'Çalışmaya katılmadınız. Sayfayı kapatabilirsiniz.',
  rating: 'Her cümlenin ne kadar doğal olduğunu 1 ile {n} arasında değerlendirin.',
  reading: 'Cümleyi parça parça okumak için boşluk tuşuna basın. Ardından bir soru gelirse yanıtlayın.',
  speeded:
    'Cümleler ekranda parça parça ve hızla gösterilecek. Cümle bitince olabildiğince çabuk karar verin: iyi bir cümleyse J, kötü bir cümleyse F tuşuna basın.',
  start: 'Başla',
  next: 'Devam',
  practiceOver: 'Alıştırma bitti. Şimdi çalışma başlıyor.',
  worst: 'çok kötü',
  best: 'çok iyi',
  acceptable: 'F: kötü, J: iyi',
  tooSlow: 'Lütfen daha hızlı yanıtlayın.',
  thanks: 'Katıldığınız için teşekkürler.',
  sending: 'Sonuçlar gönderiliyor. Lütfen sayfayı kapatmayın.',
  saved: 'Sonuçlar kaydedildi.',
  notSent: 'Sonuçlar gönderilemedi.',
  download: 'Lütfen indirilen dosyayı araştırmacıya iletin.',
  sendAgain: 'Yeniden gönder',
  downloadAgain: 'Yeniden indir',
  wrongList: 'Bu bağlantıdaki liste bulunamadı. Lütfen araştırmacıya haber verin.',
};
