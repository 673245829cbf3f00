// A world that is written as prose: each clause with names for its pronouns, and a note on each guess.
import { quoted } from '../../lexicon/text/errors.js';
import type { Clause } from '../../src/grammar/meaning.js';
import { withSubjectBinding } from '../reference/binding.js';
import type { Hearer } from '../reference/hearer.js';
import { sentenceFor } from '../values/naming.js';
import { withFullNames } from '../world/full-names.js';
import type { World } from '../world/world.js';

export function nextInProse(clause: Clause, hearer: Hearer, world: World, warn: (message: string) => void): Clause {
  const { lexicon } = world;
  const { meant, unclear, isGuess } = hearer.resolve(clause);
  const named = withFullNames(meant, false, world);
  if (unclear ?? named.unclear) warn('it is not clear who or what is meant; name them in full');
  else if (isGuess) warn(`taken as ${quoted(sentenceFor(withSubjectBinding(named.meant, lexicon), lexicon))}`);
  hearer.note(named.meant);
  return named.meant;
}
