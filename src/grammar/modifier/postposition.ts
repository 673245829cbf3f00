// A postposition and the phrase or clause that it governs.
import { adverbial, WHOLE } from '../../../lexicon/data/features.js';
import type { Root } from '../../../lexicon/data/root.js';
import type { Entry } from '../../../lexicon/data/suffix.js';
import { casesOf, formsOf } from '../../../lexicon/roots/frames.js';
import type { Lexicon } from '../../../lexicon/roots/lexicon.js';
import { invalid } from '../../../lexicon/text/errors.js';
import { checkedWord } from '../../../lexicon/text/words.js';
import { followedBy, type Builder } from '../builder.js';
import { CONVERBS } from '../clause/converbs.js';
import { formOf } from '../clause/forms.js';
import { categoryOfEntry, combine } from '../combine.js';
import { wordSign, type Irregular } from '../construction.js';
import type { Draft } from '../draft.js';
import { holds } from '../fields.js';
import type { Modifier, Phrase } from '../meaning.js';
import { nounRoot } from '../noun/head.js';
import { particles } from '../particles.js';
import type { Reader } from '../reader.js';
import { closedWord, type CaseRule, type Scope, type Use } from '../scope.js';
import { asNounPhrase, isClause } from '../shape.js';
import { rootSign, type Sign } from '../sign.js';
import { wordOf, type Modification, type Term } from '../terms.js';
import { degreeOf, withDegree } from './adjective.js';
import { withExtent } from './extent.js';

function signsOf({ lemma, traits }: Root): Entry[] {
  const result = adverbial(traits.time ? 'time' : 'sentence', Boolean(traits.attributive));
  const forms = traits.class === 'clausal' ? `, form=${traits.clause}` : '';
  const cases = casesOf(traits.object);
  const objects = [
    // Beside another case, the nominative is that of a measure: üç gün önce.
    ...cases.map(
      (name, index) => `N@case[case=${name}, ${WHOLE}${forms}${index > 0 && traits.time ? ', kind=time' : ''}]`,
    ),
    (traits.genitive ?? cases.includes('nom')) && !traits.time && 'N@case[case=gen, kind=pronoun|anaphor]',
    formsOf(traits.clause).includes('finite') && 'S@=person',
    traits.class === 'predicative' && 'A@base',
  ];
  const signs = objects.flatMap((it) =>
    it ? wordSign(`${result}\\${it}:object`, { postposition: lemma }, 'modifier.postposition') : [],
  );
  const measured =
    traits.time && cases.includes('nom') && cases[0] === 'abl' ? withExtent(`${result}\\${objects[0]}:object`) : [];
  signs.push(...measured.map((it) => wordSign(it, { postposition: lemma }, 'modifier.postposition-by')));
  if (traits.class !== 'awaited') return signs;
  return [...signs, wordSign(`Adv[awaits=none]\\Adv[awaits=${lemma}]:^`, {}, 'modifier.awaited-postposition')];
}

/** için and gibi take a personal pronoun in the genitive; so does kadar where it compares. */
const objectCase =
  ({ traits }: Root): CaseRule =>
  (phrase, head) => {
    const [usual = 'nom'] = casesOf(traits.object);
    if (isClause(phrase)) return usual;
    if (traits.time && usual === 'abl' && head?.traits.adverbial && phrase.count !== undefined) return 'nom';
    return usual === 'nom' && head?.traits.genitive && !phrase.plural && traits.genitive ? 'gen' : usual;
  };

function isSpeakerOrHearer(object: Phrase, lexicon: Lexicon): boolean {
  const lemma = asNounPhrase(object)?.noun;
  return lemma !== undefined && /^[12]/.test(nounRoot(lexicon, checkedWord(lemma)).traits.agreement ?? '');
}

function resolve(phrase: Modifier, scope: Scope): Term {
  const { postposition: lemma = '', object } = phrase;
  const head = closedWord(scope, lemma, 'postposition');
  if (object === undefined) throw invalid(`the postposition "${head.lemma}" needs an "object"`);
  const { traits } = head;
  const particle = particles.resolve(phrase.particle, scope);
  // hakkında is hak with a possessive, which shows when the object is not a third person: benim hakkımda.
  if (traits.noun && isSpeakerOrHearer(object, scope.lexicon))
    return {
      ...scope.phrase({ noun: traits.noun, possessor: object }, { case: casesOf(traits.case)[0] ?? 'nom' }),
      particle,
    };
  if (traits.class === 'awaited' && isClause(object) && !object.form) {
    const converb = object.converb ?? CONVERBS.find((it) => it.converb === traits.converb)?.converb;
    return { ...scope.clause({ ...object, converb }, { case: 'nom', isAdjunct: true }), particle };
  }
  const forms = formsOf(traits.clause);
  const isAdverbial = !traits.attributive && isClause(object) && formOf(object, forms, 'action') === 'fact';
  const use: Use = { case: objectCase(head), forms, isAdverbial, fallback: 'action', governor: head };
  return {
    type: 'modifier',
    head,
    link: undefined,
    degree: degreeOf(phrase, scope),
    object: scope.phrase(object, use),
    particle,
  };
}

function build(head: Root, object: Term, term: Modification, builder: Builder): Sign {
  const [inner, semantics] = [builder.phrase(object), { postposition: head.lemma }];
  const by = term.head && term.by && builder.phrase(term.by);
  if (!by) return withDegree(followedBy(inner, head, semantics, builder), term.degree, builder);
  const measuring = builder
    .entries(head, semantics)
    .map(categoryOfEntry)
    .find((it) => combine(by.category, it).some(({ link }) => link === 'by'));
  if (!measuring) throw invalid(`"${head.lemma}" cannot have "${wordOf(term.by)}" as its "by"`);
  return builder.join(inner, builder.join(by, rootSign(head, measuring)));
}

const read = (object: Draft, head: Root, reader: Reader): Phrase =>
  reader.phrase(object, { case: objectCase(head), isAdverbial: !head.traits.attributive });

export const postposition = {
  name: 'postposition',
  fields: { postposition: holds.lemma },
  copies: ['postposition'],
  words: { postposition: signsOf },
  examples: ['Elif senin için geldi.', 'Hava soğuk olduğu için evde kaldık.'],
  resolve,
  build,
  read,
} satisfies Irregular;
