import * as z from 'zod';
import { formatNumber } from './numbers';
import { defineTexts, fillEach, type Text } from './texts';

/** What a refused number missed, in the stored unit. `step` means that it is not whole. */
export const NumberLimit = z.object({ kind: z.enum(['least', 'most', 'step']), value: z.number() });
export type NumberLimit = z.infer<typeof NumberLimit>;

const MESSAGES = defineTexts({
  least: { de: 'Mindestens {limit}.', en: 'At least {limit}.', fr: 'Au moins {limit}.' },
  most: { de: 'Höchstens {limit}.', en: 'At most {limit}.', fr: 'Au plus {limit}.' },
  step: {
    de: 'Höchstens auf {limit} genau.',
    en: 'No finer than {limit}.',
    fr: 'Pas plus précis que {limit}.',
  },
});

/** The limit in the unit in which the number was given: 2,000,000 kg with scale 3 are 2'000 t. */
export function limitText({ kind, value }: NumberLimit, scale: number, unit: string): Text {
  return fillEach(MESSAGES[kind], { limit: `${formatNumber(value, scale)} ${unit}`.trim() });
}
