import * as z from 'zod';
import { amount, byId, byIdAndVersion, deactivateAndRestore, defineOperations } from '..';
import { defineProblems, defineTexts, line, listFields, optional, pageOf } from '..';
import { recordFields, reference, requiredLine } from '..';
import { RunTime } from './run-times';

const Ratio = amount(300).nullable().default(null);

/** A place on a line. The fields from `minutes` on describe the section to the next place. */
const LineStop = z.strictObject({
  placeId: reference('/places'),
  metres: amount(10_000_000).describe('Its position on the line.'),
  crossing: z.boolean().default(false).describe('Trains can cross here. At both ends they can.'),
  haltMinutes: amount(600).default(0).describe('How long a train halts here on its way.'),
  minutes: amount(600).default(0).describe('The running time.'),
  minutesBack: amount(600).nullable().default(null).describe('Null if it is the same.'),
  doubleTrack: z.boolean().default(false),
  gradientPermille: amount(500).nullable().default(null),
  requiredRatio: Ratio,
  requiredRatioBack: Ratio.describe('Null if it is the same.'),
  requiredHoldingKn: amount(10_000).nullable().default(null),
  manager: line().default('').describe('Where it is not the line’s.'),
});
export type LineStop = z.infer<typeof LineStop>;

const fields = {
  name: requiredLine(),
  manager: line().describe('The infrastructure manager, who grants the paths.'),
  stops: z.array(LineStop).min(2).max(60),
};

export const Line = z
  .object({
    ...recordFields,
    ...fields,
    stops: z.array(z.object({ ...LineStop.shape, name: z.string() })),
  })
  .meta({ id: 'Line' });
export type Line = z.infer<typeof Line>;

export const MAX_TRIPS = 10;

/** "Three round trips from 09:30, every two hours." */
export const tripFields = {
  lineId: reference('/lines'),
  fromPlaceId: reference('/places').nullish().describe('The line’s first place, unless given.'),
  toPlaceId: reference('/places').nullish().describe('The line’s far end, unless given.'),
  departure: RunTime,
  trips: z.int().min(1).max(MAX_TRIPS).default(1).describe('How many round trips.'),
  everyMinutes: amount(1440)
    .nullish()
    .describe('From one round trip to the next. Unless given, each follows after the turn.'),
  turnMinutes: amount(1440).default(15).describe('The pause at the far end.'),
  oneWay: z.boolean().default(false).describe('The last trip ends at the far end.'),
  firstNumber: amount(9_999_999).default(1).describe('The trains are numbered on from this.'),
};
export type Trips = z.infer<z.ZodObject<typeof tripFields>>;

export const lines = defineOperations('operations', 'lines', {
  list: {
    summary: 'List lines',
    route: 'GET /clubs/{club}/lines',
    permission: 'runs.route:view',
    input: listFields('name', 'manager'),
    output: pageOf(Line),
  },
  get: {
    summary: 'Read a line',
    route: 'GET /clubs/{club}/lines/{id}',
    permission: 'runs.route:view',
    input: byId,
    output: Line,
  },
  create: {
    summary: 'Add a line',
    route: 'POST /clubs/{club}/lines',
    permission: 'runs.route:create',
    input: { ...fields, manager: fields.manager.optional() },
    output: Line,
  },
  update: {
    summary: 'Change a line. Routes that were filled from it stay as they are',
    route: 'PATCH /clubs/{club}/lines/{id}',
    permission: 'runs.route:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Line,
  },
  ...deactivateAndRestore('/clubs/{club}/lines', 'runs.route', Line),
});

export const LINE_LABELS = defineTexts({
  line: { de: 'Linie', en: 'Line', fr: 'Ligne' },
  manager: {
    de: 'Infrastrukturbetreiberin',
    en: 'Infrastructure manager',
    fr: 'Gestionnaire de l’infrastructure',
  },
  stops: { de: 'Orte', en: 'Places', fr: 'Lieux' },
  crossing: { de: 'Kreuzungsstelle', en: 'Crossing place', fr: 'Point de croisement' },
  haltMinutes: { de: 'Aufenthalt', en: 'Halt', fr: 'Arrêt' },
  minutesBack: {
    de: 'Fahrzeit zurück',
    en: 'Running time back',
    fr: 'Temps de parcours au retour',
  },
  doubleTrack: { de: 'Doppelspur', en: 'Double track', fr: 'Double voie' },
  requiredRatioBack: {
    de: 'Bremsverhältnis zurück',
    en: 'Brake ratio back',
    fr: 'Rapport de freinage au retour',
  },
});

export const lineProblems = defineProblems('line', {
  placeTwice: {
    status: 422,
    de: '{name} steht schon auf dieser Linie. Erfassen Sie die Linie nur in einer Richtung.',
    en: '{name} is already on this line. Enter the line in one direction only.',
    fr: '{name} figure déjà sur cette ligne. Saisissez la ligne dans un seul sens.',
  },
  notFurther: {
    status: 422,
    de: '{name} muss bei einem höheren Kilometer liegen als der Ort davor.',
    en: '{name} must lie at a higher km than the place before it.',
    fr: '{name} doit se trouver à un kilomètre plus élevé que le lieu précédent.',
  },
  noRunningTime: {
    status: 422,
    de: 'Bitte die Fahrzeit von {name} zum nächsten Ort angeben.',
    en: 'Give the running time from {name} to the next place.',
    fr: 'Indiquez le temps de parcours de {name} au lieu suivant.',
  },
  notOnLine: {
    status: 422,
    de: 'Start und Ziel müssen zwei verschiedene Orte dieser Linie sein.',
    en: 'The start and the far end must be two different places on this line.',
    fr: 'Le départ et le terminus doivent être deux lieux distincts de cette ligne.',
  },
  tooOften: {
    status: 422,
    de: 'Eine Hin- und Rückfahrt dauert {time} h. Der Takt kann nicht kürzer sein.',
    en: 'A round trip takes {time} h. The interval cannot be shorter.',
    fr: 'Un aller-retour dure {time} h. La cadence ne peut pas être plus courte.',
  },
  tooManyStops: {
    status: 422,
    de: 'Das ergäbe {count} Halte; eine Strecke hat höchstens {limit}.',
    en: 'That would make {count} stops; a route has at most {limit}.',
    fr: 'Cela ferait {count} arrêts ; un parcours en compte au plus {limit}.',
  },
});
