import * as z from 'zod';
import {
  Option,
  listFields,
  pageOf,
  reference,
  Version,
  amount,
  defineEvent,
  defineOperations,
  defineTexts,
  optional,
} from '..';

export const ROUNDINGS = ['down', 'halfUp'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const ROUNDING_NAMES = defineTexts({
  down: { de: 'abgerundet', en: 'rounded down', fr: 'arrondi vers le bas' },
  halfUp: { de: 'kaufmännisch gerundet', en: 'rounded half up', fr: 'arrondi au plus proche' },
});

const Steps = z.array(z.int().min(1).max(300)).min(1).max(30);

export const TRACTIONS = ['steam', 'electric', 'diesel', 'railcar'] as const;

const MinimumCrew = z.strictObject({
  traction: z.enum(TRACTIONS),
  functionId: reference('/functions'),
  count: z.int().min(1).max(20).default(1),
  perEngine: z
    .boolean()
    .default(false)
    .describe('For each working engine of the kind, rather than for the train.'),
});
export type MinimumCrew = z.infer<typeof MinimumCrew>;

const PartialRatio = z.strictObject({
  gradientPermille: amount(500).describe('The row holds up to this gradient.'),
  ratio: z.int().min(1).max(300),
});
export type PartialRatio = z.infer<typeof PartialRatio>;

const fields = {
  rounding: z.enum(ROUNDINGS),
  stepsR: Steps.describe('The Bremsreihen of Zugreihe R.'),
  stepsA: Steps,
  stepsD: Steps,
  maxShiftMinutes: amount(1440).min(1),
  minRestMinutes: amount(1440),
  publicRoster: z.boolean().describe('Whether people who are not signed in see the roster.'),
  selfSignUp: z.boolean().describe('Whether an offer fills the vacancy at once.'),
  minimumCrews: z.array(MinimumCrew).max(40).describe('Who must be on duty while a train runs.'),
  partialRatios: z
    .array(PartialRatio)
    .max(40)
    .describe('The least partial brake ratio by gradient. While it is empty, none is judged.'),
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
  minimumCrews: [],
  partialRatios: [],
};

export const NamedOperatingRules = OperatingRules.extend({
  functions: z.array(Option).describe('The names of those in `minimumCrews`.'),
});
export type NamedOperatingRules = z.infer<typeof NamedOperatingRules>;

export const operatingRulesChanged = defineEvent('operating-rules.changed', {
  publicRoster: fields.publicRoster,
});

export const operatingRules = defineOperations('operations', 'operatingRules', {
  get: {
    summary: 'Read the club’s brake tables, working-time limits and roster settings',
    route: 'GET /clubs/{club}/operating-rules',
    permission: 'club:view',
    input: {},
    output: NamedOperatingRules,
  },
  functionOptions: {
    summary: 'Names of functions, for a minimum crew',
    route: 'GET /clubs/{club}/operating-rules/options/functions',
    permission: 'club:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  update: {
    summary: 'Change the club’s operating rules',
    route: 'PATCH /clubs/{club}/operating-rules',
    permission: 'club:edit',
    input: { version: Version, ...optional(fields) },
    output: OperatingRules,
  },
});
