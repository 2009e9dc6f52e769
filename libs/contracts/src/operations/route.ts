import * as z from 'zod';
import { byId, defineOperations, Id, Option, Version, amount, byIdAndVersion } from '..';
import { defineProblems, line, listFields, pageOf, reference, requiredLine } from '..';
import { RunTime } from './run-times';
import { tripFields } from './lines';

/** The last three describe the section that begins at the stop. */
const stopFields = {
  placeId: reference('/places'),
  arrival: RunTime.nullable().default(null),
  departure: RunTime.nullable().default(null),
  metres: amount(10_000_000).nullable().default(null).describe('Travelled since the start.'),
  note: line().default(''),
  gradientPermille: amount(500).nullable().default(null),
  requiredRatio: amount(300).nullable().default(null).describe('Brake ratio, in per cent.'),
  requiredHoldingKn: amount(10_000).nullable().default(null),
};

export const MAX_STOPS = 300;

export const Stop = z
  .object({
    id: Id,
    ...stopFields,
    name: z.string(),
    trainNumber: z.string().describe('Of the train that begins here; empty if none does.'),
    manager: z.string().describe('The infrastructure manager of the section that begins here.'),
  })
  .meta({ id: 'Stop' });
export type Stop = z.infer<typeof Stop>;

const WantedStop = z.strictObject({
  id: Id.nullish().describe('Of a stop that stays.'),
  ...stopFields,
  trainNumber: z
    .union([line(20), amount(99_999_999)])
    .nullish()
    .describe('A train with this number begins here. Left out, a stop that stays keeps its own.'),
  manager: line().optional().describe('Left out, a stop that stays keeps its own.'),
});

export const Route = z
  .object({ id: Id, version: Version.describe('The run’s version.'), stops: z.array(Stop) })
  .meta({ id: 'Route' });
export type Route = z.infer<typeof Route>;

export const route = defineOperations('operations', 'route', {
  get: {
    summary: 'Read a run’s stops and sections',
    route: 'GET /clubs/{club}/runs/{id}/route',
    permission: 'runs.route:view',
    input: byId,
    output: Route,
  },
  set: {
    summary: 'Set a run’s stops. Removing one also needs D on the page',
    route: 'PUT /clubs/{club}/runs/{id}/route',
    permission: 'runs.route:edit',
    input: { ...byIdAndVersion, stops: z.array(WantedStop).max(MAX_STOPS) },
    output: Route,
  },
  fill: {
    summary: 'Fill a run’s stops, times and train numbers from a line',
    route: 'POST /clubs/{club}/runs/{id}/route/from-line',
    permission: 'runs.route:edit',
    input: { ...byIdAndVersion, ...tripFields },
    output: Route,
  },
  placeOptions: {
    summary: 'Names of places, for a route',
    route: 'GET /clubs/{club}/runs/options/stops',
    permission: 'runs.route:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  addPlace: {
    summary: 'Add a place by its name alone, for a stop',
    route: 'POST /clubs/{club}/runs/options/stops',
    permission: 'runs.route:create',
    input: { name: requiredLine() },
    output: Option,
  },
});

export const routeProblems = defineProblems('route', {
  timeOutOfOrder: {
    status: 422,
    de: '{time} in {name} liegt vor der vorangehenden Zeit {previous}. Nach Mitternacht gilt der Folgetag (+1).',
    en: '{time} at {name} is before the previous time, {previous}. After midnight, use the next day (+1).',
    fr: '{time} à {name} précède l’heure précédente, {previous}. Après minuit, indiquez le lendemain (+1).',
  },
  distanceOutOfOrder: {
    status: 422,
    de: 'Die Kilometer in {name} sind kleiner als am Halt davor. Gezählt wird ab Start, auch auf der Rückfahrt.',
    en: 'The km at {name} are fewer than at the stop before. Count from the start, also on the way back.',
    fr: 'Les km à {name} sont inférieurs à ceux de l’arrêt précédent. Comptez depuis le départ, aussi au retour.',
  },
  stopInUse: {
    status: 409,
    de: 'Eine Reservation oder ein Kompositionswechsel braucht den Halt {name} an dieser Stelle. Ändern Sie zuerst diese.',
    en: 'A reservation or a change of consist needs the stop {name} where it is. Change those first.',
    fr: 'Une réservation ou un changement de composition a besoin de l’arrêt {name} à cet endroit. Modifiez-les d’abord.',
  },
});
