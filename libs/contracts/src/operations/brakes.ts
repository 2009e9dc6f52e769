import * as z from 'zod';
import { Download, byId, defineOperations, defineTexts, formatNumber } from '..';
import { TRAIN_CATEGORIES } from '../maintenance/vehicles';
import { BRAKE_POSITIONS } from './consist';
import { ROUNDINGS } from './operating-rules';

/** A sum is null if one vehicle's value is not known. */
const BrakeTotals = z
  .object({
    weightKg: z.int(),
    brakeWeightKg: z.int(),
    holdingForceKn: z.int().nullable(),
    lengthMm: z.int().nullable(),
    axles: z.int().nullable(),
    topSpeedKmh: z.int().nullable(),
  })
  .meta({ id: 'BrakeTotals' });
export type BrakeTotals = z.infer<typeof BrakeTotals>;

export const BrakeResult = z.object({
  traction: BrakeTotals,
  load: BrakeTotals,
  total: BrakeTotals,
  exactRatio: z.number().describe('In per cent, to two decimals.'),
  ratio: z.int().describe('In per cent, under the club’s rounding.'),
  step: z.int().nullable().describe('The Bremsreihe; null if the ratio reaches none.'),
  worstPart: z
    .object({ ratio: z.int(), first: z.string(), last: z.string() })
    .nullable()
    .describe('The weakest part, should the train part at one coupling.'),
  positions: z
    .array(z.object({ position: z.enum(BRAKE_POSITIONS), vehicles: z.array(z.string()) }))
    .describe('The brake positions that it was calculated for, the commonest first.'),
  cutOut: z.array(z.string()),
  firstVehicle: z.string(),
  lastVehicle: z.string(),
});
export type BrakeResult = z.infer<typeof BrakeResult>;

export const BrakeSection = z.object({
  fromName: z.string(),
  toName: z.string(),
  gradientPermille: z.int().nullable(),
  requiredRatio: z.int().nullable(),
  requiredHoldingKn: z.int().nullable(),
  requiredPartialRatio: z.int().nullable().describe('From the club’s table, by the gradient.'),
  result: BrakeResult.nullable().describe('Null if it cannot be calculated.'),
  faults: z
    .array(z.object({ code: z.string(), blocking: z.boolean(), text: z.string() }))
    .describe('Why there is no result, or why it is not enough.'),
});
export type BrakeSection = z.infer<typeof BrakeSection>;

/** One consist in one direction. It carries the highest requirements of all its sections. */
export const BrakeSheet = BrakeSection.extend({
  trainNumbers: z.array(z.string()),
  rulingSection: z.string().describe('The one that asks the most of the brakes.'),
});
export type BrakeSheet = z.infer<typeof BrakeSheet>;

export const Brakes = z
  .object({
    trainCategory: z.enum(TRAIN_CATEGORIES),
    rounding: z.enum(ROUNDINGS),
    sections: z.array(BrakeSection),
    sheets: z.array(BrakeSheet),
  })
  .meta({ id: 'Brakes' });
export type Brakes = z.infer<typeof Brakes>;

export const brakes = defineOperations('operations', 'brakes', {
  get: {
    summary: 'Calculate the brake ratio and Bremsreihe of each section',
    route: 'GET /clubs/{club}/runs/{id}/brakes',
    permission: 'runs.brakes:view',
    input: byId,
    output: Brakes,
  },
  sheet: {
    summary: 'The brake sheet as PDF',
    route: 'GET /clubs/{club}/runs/{id}/brakes/sheet',
    permission: 'runs.brakes:view',
    transfer: 'download',
    input: byId,
    output: Download,
  },
});

export const BRAKE_LABELS = defineTexts({
  sheet: { de: 'Bremszettel', en: 'Brake sheet', fr: 'Bulletin de freinage' },
  category: { de: 'Zugreihe', en: 'Train category', fr: 'Catégorie de train' },
  step: { de: 'Bremsreihe', en: 'Brake category', fr: 'Catégorie de freinage' },
  noStep: { de: 'keine erreicht', en: 'none reached', fr: 'aucune atteinte' },
  ratio: { de: 'Bremsverhältnis', en: 'Brake ratio', fr: 'Rapport de freinage' },
  exact: { de: 'genau', en: 'exactly', fr: 'exactement' },
  requiredRatio: {
    de: 'Nötiges Bremsverhältnis',
    en: 'Required brake ratio',
    fr: 'Rapport de freinage requis',
  },
  requiredHolding: {
    de: 'Nötige Festhaltekraft',
    en: 'Required holding force',
    fr: 'Effort de retenue requis',
  },
  rulingSection: { de: 'Massgebender Abschnitt', en: 'Ruling section', fr: 'Tronçon déterminant' },
  requiredPartialRatio: {
    de: 'Nötiges Teilbremsverhältnis',
    en: 'Required partial ratio',
    fr: 'Rapport partiel requis',
  },
  gradient: { de: 'Neigung', en: 'Gradient', fr: 'Déclivité' },
  worstPart: {
    de: 'Kleinstes Teilbremsverhältnis',
    en: 'Worst partial ratio',
    fr: 'Rapport partiel le plus faible',
  },
  cutOut: { de: 'Bremse ausgeschaltet', en: 'Brake cut out', fr: 'Frein paralysé' },
  hauledDead: { de: 'Geschleppt', en: 'Hauled dead', fr: 'Remorqué' },
  position: { de: 'Bremsstellung', en: 'Brake position', fr: 'Régime de frein' },
  payload: { de: 'Ladung', en: 'Payload', fr: 'Chargement' },
  firstVehicle: { de: 'Erstes Fahrzeug', en: 'First vehicle', fr: 'Premier véhicule' },
  lastVehicle: { de: 'Letztes Fahrzeug', en: 'Last vehicle', fr: 'Dernier véhicule' },
  traction: { de: 'Triebfahrzeuge', en: 'Traction', fr: 'Traction' },
  load: { de: 'Anhängelast', en: 'Load', fr: 'Charge remorquée' },
  total: { de: 'Total', en: 'Total', fr: 'Total' },
  weightKg: { de: 'Gewicht', en: 'Weight', fr: 'Poids' },
  brakeWeightKg: { de: 'Bremsgewicht', en: 'Brake weight', fr: 'Poids-frein' },
  holdingForceKn: { de: 'Festhaltekraft', en: 'Holding force', fr: 'Effort de retenue' },
  lengthMm: { de: 'Länge', en: 'Length', fr: 'Longueur' },
  axles: { de: 'Achsen', en: 'Axles', fr: 'Essieux' },
  topSpeedKmh: { de: 'Höchstgeschwindigkeit', en: 'Top speed', fr: 'Vitesse maximale' },
  incalculable: { de: 'Nicht berechenbar', en: 'Cannot be calculated', fr: 'Calcul impossible' },
});

export function withUnit(value: number | null, unit: string, scale = 0): string {
  return value === null ? '–' : `${formatNumber(value, scale)} ${unit}`.trim();
}

/** "P", or "P; G: Ed 3/3" where some vehicles differ. */
export function formatPositions({ positions }: BrakeResult): string {
  return positions
    .map(({ position, vehicles }, index) =>
      index === 0 ? position : `${position}: ${vehicles.join(', ')}`,
    )
    .join('; ');
}

const TOTALS: readonly [keyof BrakeTotals, string, number][] = [
  ['weightKg', 't', 3],
  ['brakeWeightKg', 't', 3],
  ['holdingForceKn', 'kN', 0],
  ['lengthMm', 'm', 3],
  ['axles', '', 0],
  ['topSpeedKmh', 'km/h', 0],
];

/** The table that the screen and the sheet both show: traction, load and total. */
export function brakeTable(result: BrakeResult): { label: keyof BrakeTotals; cells: string[] }[] {
  const parts = [result.traction, result.load, result.total];
  return TOTALS.map(([label, unit, scale]) => ({
    label,
    cells: parts.map((part) => withUnit(part[label], unit, scale)),
  }));
}
