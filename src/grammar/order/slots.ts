// The fields of a meaning that give its information structure.
import * as z from 'zod';
import { listed } from '../../../lexicon/text/lists.js';
import type { Irregular } from '../construction.js';
import type { Draft, Placed } from '../draft.js';
import { holds } from '../fields.js';
import { constituentAt } from '../paths.js';
import type { Event } from '../terms.js';
import { structureOf, type Outside, type Structure } from './structure.js';

export const ORDER_LABELS = ['SOV', 'OSV', 'SVO', 'OVS', 'VSO', 'VOS'] as const;

/** For a clause that lacks an overt subject or object. */
const SHORT_LABELS = ['SV', 'VS', 'OV', 'VO', 'V'] as const;

const paths = holds.value(z.union([z.string(), z.array(z.string())]));

function resolve(event: Event): void {
  for (const path of listed(event.source.new)) constituentAt(event, path, 'new').dependent.isNew = true;
}

const build = (event: Event, outside: Outside): Structure => structureOf(event, event.source, outside);

/** The order of the words. `stateInformation` turns it into slots where they say as much. */
const read = (verb: Draft, placed: readonly Placed[], guests: readonly Placed[]): string[] =>
  [...placed.filter(([, it]) => !it.escaped), ...guests, ['verb', verb] satisfies Placed]
    .sort((a, b) => a[1].at - b[1].at)
    .map(([path]) => path);

export const informationStructure = {
  name: 'information structure',
  fields: {
    topic: paths,
    focus: paths,
    background: paths,
    new: paths,
    order: holds.value(z.union([z.enum([...ORDER_LABELS, ...SHORT_LABELS]), z.array(z.string())])),
  },
  examples: ['Kitabı Elif okudu.', 'Okudu Elif kitabı.', 'Elif yazıldı bir kursa.'],
  resolve,
  build,
  read,
} satisfies Irregular;
