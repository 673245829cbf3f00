// dA, bile, ise and mI, which follow a whole phrase of any kind.
import { followedBy, type Builder } from './builder.js';
import { described, holds, lemmaSchema } from './fields.js';
import type { Sign } from './sign.js';
import type { Term } from './terms.js';

const particle = described(holds.lemma, 'After the phrase: de, bile, dahi, ise or -sA');

export const particleSchema = lemmaSchema.optional().describe(particle.description ?? '');

export function withParticles(bare: Sign, { particle, questioned }: Term, builder: Builder): Sign {
  let sign = bare;
  if (typeof particle === 'object') sign = followedBy(sign, particle, { particle: particle.lemma }, builder);
  else if (particle) sign = builder.attach(sign, { particle });
  return questioned ? builder.attach(sign, { questioned }) : sign;
}
