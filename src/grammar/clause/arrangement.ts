// Hands a verb and its phrases, slot by slot, to the generator.
import { listed } from '../../../lexicon/text/lists.js';
import { HEAD } from '../../ccg/category.js';
import type { Slot } from '../../order/ordering.js';
import type { Arrangement, Builder, BuildOptions, Waiting } from '../builder.js';
import { orderingToBuild } from '../order/checks.js';
import type { Structure } from '../order/structure.js';
import type { Constituent } from '../paths.js';
import { labelled, type Label, type Sign } from '../sign.js';
import type { Event } from '../terms.js';
import { buildDependent } from './dependents.js';
import { gapping } from './gapping.js';

/** The link by which the verb takes the phrase: its own, or one that composition has made of a path. */
function linkOf({ dependent, chain }: Constituent): string {
  if (!dependent.link) return HEAD;
  return chain.length === 1 ? dependent.link : chain.map((it) => it.link).join('.');
}

/** A phrase that forms a unit with its verb has no slot of its own. */
function slotInUnit({ dependent }: Constituent, { focus, focused }: Structure): Label['slot'] {
  if (focused.includes(dependent)) return 'focus';
  return focus.length > 0 ? 'verb' : 'neutral';
}

export function withPhrases(
  verb: Sign,
  event: Event,
  given: Structure,
  builder: Builder,
  { prefix = '', opener }: BuildOptions,
): Sign {
  const waiting = (phrase: Constituent, slot: Label['slot']): Waiting => ({
    link: linkOf(phrase),
    sign: () => buildDependent(phrase.dependent, { role: prefix + phrase.path, slot }, builder),
  });
  const opening = listed(opener).map((root): Waiting => ({
    link: HEAD,
    sign: () => builder.word(root, { opener: root.lemma }, verb),
  }));
  const arrange = (structure: Structure, regroup?: Arrangement['regroup']): Sign => {
    const filling = (slot: Slot): Waiting[] =>
      structure[slot].flatMap((it) => [waiting(it, slot), ...(it.path === 'subject' ? opening : [])]);
    return builder.arrange(labelled(verb, { role: `${prefix}verb`, slot: structure.verbFocused ? 'focus' : 'verb' }), {
      ordering: orderingToBuild(event, structure, builder.lexicon),
      unit: structure.unit.map((it) => waiting(it, slotInUnit(it, structure))),
      slots: {
        topic: filling('topic'),
        neutral: filling('neutral'),
        focus: filling('focus'),
        background: filling('background'),
      },
      regroup,
    });
  };
  return event.remnants.length > 0 ? gapping.build(arrange, event, given, builder, prefix) : arrange(given);
}
