// The feature bundles of the MRL 2022 shared task, as meanings.
const PRONOUNS = { SG: ['ben', 'sen', 'o'], PL: ['biz', 'siz', 'onlar'] };
const ROLES = { NOM: 'subject', ACC: 'object', DAT: 'goal', ABL: 'source' };
const ASPECTS = { HAB: 'aorist', PROG: 'progressive', PRSP: 'future' };

/** The tense and the copula; none for the compound tenses with ol-, whose tags the data set uses in several ways. */
function tenseOf(tags) {
  const has = (tag) => tags.includes(tag);
  const copula = has('INFR') ? 'evidential' : has('PST') ? 'past' : undefined;
  const aspects = tags.filter((tag) => !['IND', 'INFR', 'NEC', 'PRS', 'PST', 'FUT', 'NEG', 'Q'].includes(tag));
  if (aspects.length === 0) {
    if (has('NEC')) return has('INFR') && !has('PST') ? undefined : { tense: 'necessitative', copula };
    return has('FUT') ? { tense: 'future', copula } : { tense: copula };
  }
  if (aspects.length > 1 || has('NEC') || has('FUT')) return undefined;
  if (has('INFR') && has('PST')) return has('PERF') ? { tense: 'evidential', copula: 'past' } : undefined;
  return ASPECTS[aspects[0]] && (copula === 'past' || !has('PRSP'))
    ? { tense: ASPECTS[aspects[0]], copula }
    : undefined;
}

/** None where the clause is no plain Turkish ("I saw us"), or its order of three complements is a matter of taste. */
export function meaningOf(verb, bundle) {
  const tags = bundle.split(';');
  const phrases = tags.filter((tag) => tag.endsWith(')')).map((tag) => tag.split(/[(,)]/));
  const tense = tenseOf(tags.filter((tag) => !tag.endsWith(')')));
  const [, ...subject] = phrases.find(([kase]) => kase === 'NOM') ?? [];
  const meaning = { verb, ...tense, negated: tags.includes('NEG'), question: tags.includes('Q') };
  const speakers = new Set();
  for (const [kase, person, number, reflexive] of phrases) {
    const isOdd = reflexive ? person + number !== subject[0] + subject[1] : speakers.has(person);
    if (isOdd || !ROLES[kase]) return undefined;
    if (person !== '3' && !reflexive) speakers.add(person);
    const noun = reflexive ? 'kendi' : PRONOUNS[number][person - 1];
    meaning[ROLES[kase]] = { noun, ...{ NOM: { dropped: true }, ACC: { case: 'accusative' } }[kase] };
  }
  return tense && phrases.length <= 3 ? meaning : undefined;
}
