// The parts of a placeholder as formats of i18next: {{ad, dat}}, {{şey, poss2p+acc}}.
import { endingFor, mayFollow, PARTS, type Ending } from './parts.js';
import { formatValue } from './value.js';

/** As much of i18next as the plugin uses. */
interface I18next {
  services: { formatter?: { add(name: string, format: (value: unknown) => string): void } | undefined };
}

/** i18next knows a format only by its whole name, so each sequence of up to so many parts gets one. */
const MAX_PARTS = 5;

function sequencesAfter(parts: readonly string[]): [name: string, ending: Ending][] {
  if (parts.length === MAX_PARTS) return [];
  return PARTS.filter((part) => mayFollow(parts.at(-1), part)).flatMap((part) => {
    const longer = [...parts, part];
    return [[longer.join('+'), endingFor(longer)], ...sequencesAfter(longer)];
  });
}

/** For `i18next.use`. */
export const i18nextPlugin = {
  type: '3rdParty',
  init({ services: { formatter } }: I18next): void {
    for (const [name, ending] of sequencesAfter([]))
      formatter?.add(name, (value) => (value === undefined || value === null ? '' : formatValue(value, ending)));
  },
} as const;
