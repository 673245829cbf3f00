// The classes of verbs, and the words, that running text needs. Model-labelled.

import { WORDS } from './grammar-words.js';

const words = (text: string): readonly string[] => text.trim().split(/,\s*/);

/** They bring their subject onto the scene: Eve hırsız girdi. */
export const PRESENTING = words(`
  gel, gir, çık, ol, belir, görün, başla, doğ, yağ, düş, kal, bulun, yat, dur, geç, duyul, kop, es, yayıl, oluş, yüksel,
  dol, bas, yaşan, ortaya çık, meydana gel, yer al`);

/** Only a person or an animal does these, so no thing is a rival for their dropped subject. */
export const ANIMATE_VERBS = words(`
  git, koş, yürü, otur, uyu, uyan, gül, gülümse, ağla, konuş, bak, bağır, seslen, düşün, sevin, üzül, kork, şaşır, kız,
  yorul, acık, susa, dinlen, bekle, çalış, oyna, yüz, tırman, kaç, saklan, bin, in, uğra, dön, gir, var, yat, giyin, yıkan,
  utan, sus, evlen, taşın, havla, miyavla, ye, iç, oku, yaz, de, sor, anla, iste, karar ver, teşekkür et, yola çık,
  vazgeç, meraklan, telaşlan, heyecanlan, rahatla, sıkıl, özür dile, cevap ver, yardım et, dans et, eğil, uzan, katıl`);

/** They say how things are, and so are no step of a story. */
export const STATES = words(`
  bil, sev, iste, tanı, inan, san, benze, yaşa, bulun, gerek, özle, kork, hoşlan, nefret et, sahip ol, ol, yer al, sür`);

/** What is denied after one of these goes against what they lead one to expect: aradı ama bulamadı. */
export const TRYING = words('ara, iste, dene, çalış, bekle, uğraş, çabala, bak, sor, seslen, çağır, çal, zorla');

export const NARRATING = { then: 'sonra', too: 'de', whereas: WORDS.whereas } as const;
