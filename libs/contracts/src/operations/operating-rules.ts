import * as z from 'zod';
import { Version, amount, defineEvent, defineOperations, defineTexts, optional } from '..';

export const ROUNDINGS = ['down', 'halfUp'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const ROUNDING_NAMES = defineTexts({
  down: { de: 'abgerundet', en: 'rounded down', fr: 'arrondi vers le bas' },
  halfUp: { de: 'kaufmännisch gerundet', en: 'rounded half up', fr: 'arrondi au plus proche' },
});

const Steps = z.array(z.int().min(1).max(300)).min(1).max(30);

const fields = {
  rounding: z.enum(ROUNDINGS),
  stepsR: Steps.describe('The Bremsreihen of Zugreihe R.'),
  stepsA: Steps,
  stepsD: Steps,
  maxShiftMinutes: amount(1440).min(1),
  minRestMinutes: amount(1440),
  publicRoster: z.boolean().describe('Whether people who are not signed in see the roster.'),
  selfSignUp: z.boolean().describe('Whether an offer fills the vacancy at once.'),
};

export const OperatingRules = z
  .object({ version: Version, ...fields })
  .meta({ id: 'OperatingRules' });
export type OperatingRules = z.infer<typeof OperatingRules>;

const FREIGHT_STEPS = [115, 105, 95, 85, 80, 75, 70, 65, 60, 50];

/** For standard gauge, from secondary sources. The club's operator must confirm them. */
export const DEFAULT_OPERATING_RULES: OperatingRules = {
  version: 1,
  rounding: 'down',
  stepsR: [180, 150, 135, 125, 115, 105],
  stepsA: FREIGHT_STEPS,
  stepsD: FREIGHT_STEPS,
  maxShiftMinutes: 600,
  minRestMinutes: 720,
  publicRoster: false,
  selfSignUp: false,
};

export const operatingRulesChanged = defineEvent('operating-rules.changed', {
  publicRoster: fields.publicRoster,
});

export const operatingRules = defineOperations('operations', 'operatingRules', {
  get: {
    summary: 'Read the club’s brake tables, working-time limits and roster settings',
    route: 'GET /clubs/{club}/operating-rules',
    permission: 'club:view',
    input: {},
    output: OperatingRules,
  },
  update: {
    summary: 'Change the club’s operating rules',
    route: 'PATCH /clubs/{club}/operating-rules',
    permission: 'club:edit',
    input: { version: Version, ...optional(fields) },
    output: OperatingRules,
  },
});
