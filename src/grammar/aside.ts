// A parenthesis after a phrase or a clause. It is the writer's own text, and is not parsed.
import { PHRASES } from '../../lexicon/data/features.js';
import type { Root } from '../../lexicon/data/root.js';
import type { Semantics } from '../../lexicon/data/semantics.js';
import type { Entry } from '../../lexicon/data/suffix.js';
import { asideRoot } from '../../lexicon/morphology/written.js';
import { followedBy, type Builder } from './builder.js';
import { clauseWord, wordSign, type Irregular } from './construction.js';
import { described, holds } from './fields.js';
import type { Phrase } from './meaning.js';
import type { Sign } from './sign.js';
import type { Term } from './terms.js';

const after = (atom: string): string => `${atom}@free\\${atom}:^`;

function resolve<Resolved extends Term>(term: Resolved, phrase: Phrase): Resolved {
  if (typeof phrase === 'object' && 'aside' in phrase && phrase.aside !== undefined)
    term.aside = asideRoot(`(${phrase.aside})`);
  return term;
}

const semanticsOf = ({ lemma }: Root): Semantics => ({ aside: lemma.slice(1, -1) });

const build = (sign: Sign, { aside: root }: Term, builder: Builder): Sign =>
  root ? followedBy(sign, root, semanticsOf(root), builder) : sign;

export const aside = {
  name: 'aside',
  fields: { aside: described(holds.lemma, 'Text in parentheses after it') },
  copies: ['aside'],
  words: {
    particle: (root: Root): Entry[] =>
      root.traits.aside
        ? [
            ...PHRASES.map((atom) => wordSign(after(atom), semanticsOf(root))),
            clauseWord('S\\S@=person[joined=no]:^', semanticsOf(root)),
          ]
        : [],
  },
  examples: ['Elif sunumu (yirmi sayfa) okudu.', 'Elif geldi (nihayet).'],
  resolve,
  build,
} satisfies Irregular;
