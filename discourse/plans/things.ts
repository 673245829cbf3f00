// Chooses the plan for an inquiry about things.
import type { Clause } from '../../src/grammar/meaning.js';
import { content } from '../model/statements.js';
import { inquiriesOf, type Among, type Inquiry } from '../things/inquiry.js';
import { rowsOfTables, thingsNamed } from '../things/kinds.js';
import { isExtreme } from '../things/selection.js';
import type { Plan, Situation } from './plan.js';
import { answerMembers } from './thing-members.js';
import { answerValues, distinctValues, introduction } from './thing-values.js';
import { answerWhether } from './thing-verdicts.js';

export function planInquiry(question: Clause, inquiry: Inquiry, situation: Situation): Plan | undefined {
  switch (inquiry.wants) {
    case 'value':
      return answerValues(inquiry, situation);
    case 'values':
      return distinctValues(question, inquiry, situation);
    case 'whether':
      return answerWhether(question, inquiry, situation);
    case 'about':
      return introduction(inquiry, situation);
    default:
      return answerMembers(question, inquiry, situation);
  }
}

/** hangisi picks from the last two things that were named, or from those of the last question. */
export function amongEarlier({ model, world }: Situation): Among {
  return (isOfTwo) => {
    const recent = model.entities.flatMap((it) => thingsNamed(it.phrase, world).slice(0, 1));
    const listedLast = recent.filter((it) => model.told?.includes(it.key));
    const [last] = model.lastQuestion ? inquiriesOf(content(model.lastQuestion), world) : [];
    if (isOfTwo && recent.length >= 2 && last?.wants !== 'count')
      return { named: listedLast.length >= 2 ? listedLast : recent.slice(0, 2), kinds: [], filters: [] };
    if (model.question) return null;
    if (!last || !['which', 'count', 'any'].includes(last.wants)) {
      const tables = recent[0]?.table
        ? [recent[0].table]
        : world.tables.length === 1 && !world.tables[0]?.isDescribed
          ? world.tables
          : [];
      return tables.length > 0 ? { named: undefined, kinds: [rowsOfTables(tables)], filters: [] } : undefined;
    }
    return {
      named: last.named,
      kinds: last.kinds,
      filters: [...last.filters, ...last.said].filter((it) => !isExtreme(it)),
    };
  };
}
