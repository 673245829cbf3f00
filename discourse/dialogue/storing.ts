// A statement: what it adds, what it replaces, and the reply that says so.
import { SAID } from '../../lexicon/data/dialogue-words.js';
import { WORDS } from '../../lexicon/data/grammar-words.js';
import { attempt, DevrikError } from '../../lexicon/text/errors.js';
import { listed } from '../../lexicon/text/lists.js';
import { realise } from '../../src/generate/realise.js';
import type { Clause, Meaning } from '../../src/grammar/meaning.js';
import { resolve } from '../../src/grammar/phrases.js';
import { asNounPhrase, without } from '../../src/grammar/shape.js';
import { changeSides } from '../../src/reorder/question.js';
import type { DiscourseEvent } from '../model/machine.js';
import { mentionsIn, type Utterance } from '../model/model.js';
import { keyOf } from '../model/proposition.js';
import { content, negation, simpleClauses } from '../model/statements.js';
import { folded } from '../values/naming.js';
import { isExistential, pathsOfWord, periodOf, withAdjunct } from '../values/roles.js';
import { claimOf, claimsOf } from '../world/claim.js';
import { withFullNames } from '../world/full-names.js';
import { correctionIn, withReasons } from '../world/statement.js';
import { correctionFor, joinedUpdate, updateFor } from '../world/updates.js';
import type { World } from '../world/world.js';
import { joinedClauses, OKAY, type Outcome, type Setting } from './outcome.js';

/** Hayır, Elif'i aradı corrects the last thing said, if that differs from it in one phrase. */
function saidBefore(right: Clause, { model: { lastAssertion }, lexicon }: Setting): Clause | undefined {
  if (!lastAssertion || lastAssertion.and || right.and) return undefined;
  const [old, fresh] = [claimOf(content(lastAssertion), lexicon), claimOf(content(right), lexicon)];
  const changed = fresh.parts.filter(
    (part) => !old.parts.some((it) => it.slot === part.slot && keyOf(it.term) === keyOf(part.term)),
  );
  const isTwin = changed.length === 1 && old.parts.some((it) => it.slot === changed[0]?.slot);
  return isTwin && old.verb === fresh.verb && old.negated === fresh.negated && !old.negated ? old.clause : undefined;
}

/** Ayşe cuma da çalışıyor adds a day. */
const isAddition = (meaning: Meaning): boolean => JSON.stringify(meaning).includes('"particle":"de"');

/** Dersi artık Can veriyor: the subject is new where it follows a known object. */
function replacedRole({ focus, subject, object, order }: Meaning): string | undefined {
  const role = listed<string>(focus)[0] ?? listed<string>(order).at(-2);
  const isDefinite = object !== undefined && subject !== undefined && asNounPhrase(object)?.reference === undefined;
  return isDefinite && role === 'subject' ? role : undefined;
}

/** Aidat artık 900 lira is about the aylık aidat, if that is the only one known. */
function aboutKnownThing(
  clause: Clause,
  { names, facts }: World,
  corrects = pathsOfWord(clause, SAID.noLonger).length > 0,
): Clause {
  const { subject } = clause;
  if (typeof subject !== 'string' || !corrects) return clause;
  const [topic, rival] = facts.hasOwner(folded(subject)) ? [] : names.topicsThatAre(subject);
  return topic !== undefined && rival === undefined ? { ...clause, subject: topic } : clause;
}

/** What is no longer so: as it was, or denied if it never was. */
function formerly(clause: Clause, isCorrected: boolean): Clause {
  if (isCorrected || periodOf(clause) === 'past') return negation(clause);
  const past = withAdjunct({ ...without(clause, 'assertive'), copula: 'past' }, SAID.formerly);
  const isNamed = clause.subject !== undefined && !asNounPhrase(clause.subject)?.dropped && !isExistential(clause);
  return { ...past, topic: [...(isNamed ? ['subject'] : []), `adjuncts.${clause.adjuncts?.length ?? 0}`] };
}

export function storing({ meant }: Utterance, setting: Setting, corrects?: Clause): Outcome {
  const { world, lexicon } = setting;
  const isObjection = meant.interjection === WORDS.not;
  const contrast = correctionIn(meant, lexicon);
  const [wrong = corrects ?? (isObjection ? saidBefore(meant, setting) : undefined), right = meant] = [
    contrast?.wrong,
    contrast?.right,
  ].map((it) => it && aboutKnownThing(withFullNames(it, false, world).meant, world, true));
  const claims = withReasons(right, simpleClauses(right), lexicon).map((it) =>
    claimOf(aboutKnownThing(it, world), lexicon),
  );
  const mode = isObjection ? 'correcting' : isAddition(meant) ? 'loading' : 'talking';
  const update = joinedUpdate(
    claims.flatMap((claim) =>
      wrong
        ? claimsOf(wrong, lexicon).map((it) => correctionFor(it, claim, world))
        : updateFor(claim, mode, world, replacedRole(right)),
    ),
  );
  const event: DiscourseEvent = { type: 'assert', meaning: right, mentions: mentionsIn(right, setting) };
  const olds = update.replaced.slice(0, 3).map((it, index) => ({
    ...changeSides(formerly(it, wrong !== undefined || isObjection)),
    ...(index === 0 && { interjection: WORDS.okay }),
  }));
  const reply = olds.length > 0 ? attempt(() => realise(resolve(joinedClauses(olds), lexicon))) : undefined;
  return {
    status: 'stored',
    reply: reply === undefined || reply instanceof DevrikError ? OKAY : reply,
    events: [event],
    update,
  };
}
