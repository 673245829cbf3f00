// A reading as a Universal Dependencies tree.
import type { PartOfSpeech } from '../../lexicon/data/root.js';
import type { Realisation } from '../generate/realise.js';
import type { SpelledWord } from '../generate/spell-out.js';
import { relationsIn } from '../grammar/relations.js';
import type { Sign } from '../grammar/sign.js';
import type { Term } from '../grammar/terms.js';

/** By part of speech: the tag, and the relation of such a word to a head that it only serves. */
const WORD_CLASSES: Record<PartOfSpeech, [tag: string, relation: string]> = {
  noun: ['NOUN', 'nmod'],
  name: ['PROPN', 'nmod'],
  verb: ['VERB', 'aux'],
  adjective: ['ADJ', 'amod'],
  adverb: ['ADV', 'advmod'],
  pronoun: ['PRON', 'det'],
  determiner: ['DET', 'det'],
  numeral: ['NUM', 'nummod'],
  postposition: ['ADP', 'case'],
  conjunction: ['CCONJ', 'cc'],
  interjection: ['INTJ', 'discourse'],
  particle: ['PART', 'advmod:emph'],
};
const PARTICLES: Record<string, [tag: string, relation: string]> = {
  negator: ['AUX', 'aux'],
  copula: ['AUX', 'cop'],
  instrumental: ['ADP', 'case'],
  auxiliary: ['AUX', 'aux'],
  Q: ['AUX', 'aux:q'],
  ADD: ['PART', 'advmod:emph'],
};

const FEATURES: Record<string, string> = {
  ACC: 'Case=Acc',
  DAT: 'Case=Dat',
  LOC: 'Case=Loc',
  ABL: 'Case=Abl',
  GEN: 'Case=Gen',
  INS: 'Case=Ins',
  EQU: 'Case=Equ',
  PL: 'Number=Plur',
  NEG: 'Polarity=Neg',
  CAUS: 'Voice=Cau',
  PASS: 'Voice=Pass',
  ABIL: 'Mood=Pot',
  PST: 'Tense=Past',
  EVID: 'Evident=Nfh|Tense=Past',
  PROG: 'Aspect=Prog|Tense=Pres',
  CONT: 'Aspect=Prog|Tense=Pres',
  FUT: 'Tense=Fut',
  AOR: 'Aspect=Hab|Tense=Pres',
  NEC: 'Mood=Nec',
  OPT: 'Mood=Opt',
  COND: 'Mood=Cnd',
  IMP: 'Mood=Imp',
  'COP.PST': 'Tense=Past',
  'COP.EVID': 'Evident=Nfh',
  'COP.COND': 'Mood=Cnd',
  PTCP: 'VerbForm=Part',
  NMLZ: 'VerbForm=Part',
  VN: 'VerbForm=Vnoun',
  INF: 'VerbForm=Vnoun',
  CVB: 'VerbForm=Conv',
};

function featuresOf(glosses: string[]): string {
  const pairs = glosses.flatMap((gloss) => {
    const [, possessive, person, number] = /^(POSS\.)?([123])(SG|PL)$/.exec(gloss) ?? [];
    const layer = possessive ? '[psor]' : '';
    const agreement = person && `Number${layer}=${number === 'SG' ? 'Sing' : 'Plur'}|Person${layer}=${person}`;
    return (agreement ?? FEATURES[gloss] ?? FEATURES[gloss.split('.')[0] ?? ''])?.split('|') ?? [];
  });
  const byName = new Map(pairs.map((pair) => [pair.split('=')[0] ?? '', pair]));
  return (
    [...byName]
      .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map(([, pair]) => pair)
      .join('|') || '_'
  );
}

/** For each word, the smallest term that holds it. */
const ownersOf = (sign: Sign | undefined, outer: Term): Term[] =>
  !sign
    ? []
    : sign.root
      ? [sign.term ?? outer]
      : [sign.left, sign.right].flatMap((child) => ownersOf(child, sign.term ?? outer));

const modifyingRelation = ({ root }: SpelledWord, term: Term): string | undefined =>
  term.type === 'nominal' ? term.modifiers.find((it) => 'root' in it && it.root === root)?.relation : undefined;

interface Row {
  cells: [form: string, lemma: string, tag: string, features: string];
  head: () => Row | undefined;
  relation: string;
}

export function toConllu({ form, sign, words, text }: Realisation): string {
  const parents = relationsIn(form.term);
  const owners = ownersOf(sign, form.term);
  const mainRows = new Map<SpelledWord, Row>();
  const headWord = (term: Term): SpelledWord | undefined => {
    const [inner] = [...parents].find(([, [parent, relation]]) => parent === term && relation === 'head') ?? [];
    const root = term.type === 'event' ? term.verb : term.type === 'joined' ? undefined : term.head;
    return inner ? headWord(inner) : words.find((word, index) => owners[index] === term && word.root === root);
  };
  const attachment = (word: SpelledWord, term: Term): [head: SpelledWord | undefined, relation: string | undefined] => {
    if (headWord(term) !== word) return [headWord(term), modifyingRelation(word, term)];
    const [parent, relation] = parents.get(term) ?? [];
    return !parent
      ? [undefined, 'root']
      : relation === 'head'
        ? attachment(word, parent)
        : [headWord(parent), relation];
  };
  const rows = words.flatMap((word, index) => {
    const { root, suffixes } = word;
    const [head, relation] = attachment(word, owners[index] ?? form.term);
    const [tag, serving] = (!relation && PARTICLES[root.traits.class ?? '']) || WORD_CLASSES[root.pos];
    const [forms, lemmas] = [word.text.split(' '), root.lemma.split(' ')];
    const groups: string[][] = [[]];
    for (const it of suffixes)
      if (it.attachment === 'clitic') groups.push([it.id]);
      else groups.at(-1)?.push(it.gloss);
    const main: Row = {
      cells: [forms[lemmas.length - 1] ?? '', lemmas.at(-1) ?? '', tag, featuresOf(groups[0] ?? [])],
      head: () => head && mainRows.get(head),
      relation: relation ?? serving,
    };
    mainRows.set(word, main);
    const served = (cells: Row['cells'], by: string): Row => ({ cells, head: () => main, relation: by });
    return [
      ...lemmas
        .slice(0, -1)
        .map((lemma, at) =>
          served(
            [forms[at] ?? '', lemma, root.pos === 'verb' ? 'NOUN' : tag, '_'],
            root.pos === 'verb' ? 'compound:lvc' : 'compound',
          ),
        ),
      main,
      ...groups.slice(1).map(([id = '', ...glosses], at) => {
        const [cliticTag = '', by = ''] = PARTICLES[id] ?? [];
        return served([forms[lemmas.length + at] ?? '', id === 'Q' ? 'mi' : 'de', cliticTag, featuresOf(glosses)], by);
      }),
      ...(word.comma && index < words.length - 1 ? [served([',', ',', 'PUNCT', '_'], 'punct')] : []),
    ];
  });
  const top = rows.find((row) => row.relation === 'root');
  rows.push({ cells: [text.slice(-1), text.slice(-1), 'PUNCT', '_'], head: () => top, relation: 'punct' });
  const lines = rows.map(({ cells: [word, lemma, tag, features], head, relation }, index) => {
    const misc = rows[index + 1]?.relation === 'punct' ? 'SpaceAfter=No' : '_';
    return [
      index + 1,
      word,
      lemma,
      tag,
      '_',
      features,
      rows.findIndex((row) => row === head()) + 1,
      relation,
      '_',
      misc,
    ].join('\t');
  });
  return `# text = ${text}\n${lines.join('\n')}\n`;
}
