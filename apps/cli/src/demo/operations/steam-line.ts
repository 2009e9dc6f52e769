import { consist } from '@remise/contracts/operations/consist';
import { route } from '@remise/contracts/operations/route';
import type { DemoPlanner } from './planner';

const PLACES = [
  { name: 'Musterthal', abbreviation: 'MUT', uic: '8599901', latitude: 47.05, longitude: 8.31 },
  { name: 'Untermuster', abbreviation: 'UMU', uic: '8599902', latitude: 47.08, longitude: 8.36 },
  { name: 'Exempelwil', abbreviation: 'EXW', uic: '8599903', latitude: 47.11, longitude: 8.42 },
  { name: 'Oberbeispiel', abbreviation: 'OBB', uic: '8599904', latitude: 47.15, longitude: 8.47 },
];

type Row = [
  place: string,
  arrival: string | null,
  departure: string | null,
  km: number,
  gradient: number | null,
];

const ROUND_TRIP: Row[] = [
  ['Musterthal', null, '10:05', 0, 12],
  ['Exempelwil', '10:31', '10:40', 11.4, 28],
  ['Oberbeispiel', '11:05', '14:10', 18.6, 28],
  ['Exempelwil', '14:32', '14:35', 25.8, 12],
  ['Musterthal', '15:00', null, 37.2, null],
];

export async function seedSteamLine(planner: DemoPlanner): Promise<void> {
  await Promise.all([
    planner.addPlaces(PLACES),
    planner.addTemplate('Dampfzug', [
      ['Heizer', '06:30', '16:00'],
      ['Lokführer', '08:00', '16:00'],
      ['Zugchef', '09:00', '15:30'],
      ['Zugbegleiter', '09:30', '15:30'],
      ['Heizer', '08:00', '16:00', true],
    ]),
    planner.addTemplate('Abendfahrt', [
      ['Lokführer', '17:30', '00:30+1'],
      ['Zugchef', '18:00', '24:00'],
      ['Service', '17:00', '01:00+1'],
    ]),
    planner.addTemplate('Überfuhr', [['Lokführer', '08:00', '11:00']]),
  ]);
}

/** Up the valley and back. At the top, the engine runs round its train. */
export async function planRoundTrip(
  planner: DemoPlanner,
  title: string,
  days: number,
): Promise<string> {
  const { id, version } = await planner.addRun(title, days, ['Musterthal', 'Musterthal'], {
    startTime: '08:00',
    endTime: '16:00',
    trainNumbers: '31901, 31902',
    description: 'Mittagshalt in Oberbeispiel, mit Wasserfassen und Führerstandsbesichtigung.',
    operatorId: planner.idOf('Musterbahn Betriebs AG'),
  });
  const planned = await planner.api.call(route.set, {
    id,
    version,
    stops: ROUND_TRIP.map(([place, arrival, departure, km, gradient]) => ({
      placeId: planner.idOf(place),
      arrival,
      departure,
      metres: Math.round(km * 1000),
      gradientPermille: gradient,
      requiredRatio: gradient && (gradient > 20 ? 75 : 55),
      requiredHoldingKn: gradient && gradient * 2,
    })),
  });
  const coaches = ['coach', 'secondCoach', 'thirdCoach'];
  await planner.api.call(consist.set, {
    id,
    version: planned.version,
    vehicles: planner.train('engine', ...coaches),
    changes: [
      {
        stopId: planned.stops[2]?.id ?? '',
        vehicles: planner.train('engine', ...coaches.toReversed()),
      },
    ],
  });
  return id;
}
