import { lines } from '@remise/contracts/operations/lines';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { runs } from '@remise/contracts/operations/runs';
import type { DemoPlanner } from './planner';

const PLACES = [
  { name: 'Musterthal', abbreviation: 'MUT', uic: '8599901', latitude: 47.05, longitude: 8.31 },
  { name: 'Untermuster', abbreviation: 'UMU', uic: '8599902', latitude: 47.08, longitude: 8.36 },
  { name: 'Exempelwil', abbreviation: 'EXW', uic: '8599903', latitude: 47.11, longitude: 8.42 },
  { name: 'Probstetten', abbreviation: 'PRO', uic: '8599905', latitude: 47.13, longitude: 8.44 },
  { name: 'Oberbeispiel', abbreviation: 'OBB', uic: '8599904', latitude: 47.15, longitude: 8.47 },
];

const SECTIONS = [
  {
    metres: 0,
    minutes: 7,
    gradientPermille: 8,
    requiredRatio: 50,
    manager: 'Musterbahn Infrastruktur AG',
  },
  { metres: 2600, haltMinutes: 1, minutes: 7, gradientPermille: 12, requiredRatio: 55 },
  {
    metres: 5400,
    haltMinutes: 4,
    crossing: true,
    minutes: 7,
    gradientPermille: 28,
    requiredRatio: 65,
    requiredRatioBack: 75,
    requiredHoldingKn: 56,
  },
  {
    metres: 8100,
    haltMinutes: 1,
    minutes: 7,
    gradientPermille: 22,
    requiredRatio: 60,
    requiredRatioBack: 70,
    requiredHoldingKn: 44,
  },
  { metres: 11_000 },
];

async function addLine(planner: DemoPlanner): Promise<void> {
  await planner.addPlaces(PLACES);
  const stops = SECTIONS.map((section, index) => ({
    ...section,
    placeId: planner.idOf(PLACES[index]?.name ?? ''),
  }));
  const [line] = await Promise.all([
    planner.api.call(lines.create, {
      name: 'Mustertalbahn',
      manager: 'Stiftung Mustertalbahn',
      stops,
    }),
    planner.addTemplate('Stationen', [
      ['Billettverkauf', '08:45', '16:15', { station: 'Musterthal', pause: ['12:40', '13:00'] }],
      ['Billettverkauf', '09:45', '15:45', { station: 'Oberbeispiel' }],
    ]),
  ]);
  planner.remember(line);
}

export async function seedSteamLine(planner: DemoPlanner): Promise<void> {
  const minimumCrews = ['Lokführer', 'Heizer', 'Zugchef'].map((job) => ({
    traction: 'steam' as const,
    functionId: planner.idOf(job),
    perEngine: job !== 'Zugchef',
  }));
  await Promise.all([
    addLine(planner),
    planner.club
      .as(2)
      .call(operatingRules.update, { version: 1, publicRoster: true, minimumCrews }),
    planner.addTemplate('Dampfzug früh', [
      ['Heizer', '06:00', '16:00', { pause: ['11:05', '11:25'] }],
      ['Lokführer', '08:00', '16:00', { pause: ['13:05', '13:25'] }],
      ['Zugchef', '09:00', '15:30'],
      ['Zugbegleiter', '09:15', '15:15'],
      ['Zugbegleiter', '09:15', '15:15'],
    ]),
    planner.addTemplate('Dampfzug spät', [
      ['Heizer', '07:00', '17:00', { pause: ['12:05', '12:25'] }],
      ['Lokführer', '09:00', '17:00', { pause: ['14:05', '14:25'] }],
      ['Zugchef', '10:00', '16:30'],
      ['Zugbegleiter', '10:15', '16:15'],
      ['Zugbegleiter', '10:15', '16:15'],
    ]),
    planner.addTemplate('Abendfahrt', [
      ['Lokführer', '17:30', '00:30+1'],
      ['Zugchef', '18:00', '24:00'],
      ['Service', '17:00', '01:00+1'],
    ]),
    planner.addTemplate('Überfuhr', [['Lokführer', '08:00', '11:00']]),
  ]);
}

/** Up the valley and back, three times. The two trainsets cross in Exempelwil. */
export async function planTrainset(planner: DemoPlanner, isLate: boolean): Promise<string> {
  const vehicles = isLate
    ? planner.train('secondEngine', 'bogieCoach', 'diner')
    : planner.train('engine', 'coach', 'secondCoach', 'thirdCoach');
  const { id } = await planner.api.call(operatingDays.addTrainset, {
    day: planner.day(0),
    title: isLate ? 'Dampfzug 2' : 'Dampfzug 1',
    lineId: planner.idOf('Mustertalbahn'),
    departure: isLate ? '10:30' : '09:30',
    trips: 3,
    everyMinutes: 120,
    turnMinutes: 26,
    firstNumber: isLate ? 511 : 501,
    vehicleIds: vehicles.map(({ vehicleId }) => vehicleId),
    templateId: planner.idOf(isLate ? 'Dampfzug spät' : 'Dampfzug früh'),
  });
  await planner.api.call(runs.updateDetails, {
    id,
    version: 1,
    description: isLate ? 'Mit Speisewagen.' : 'Wasserfassen in Oberbeispiel nach jeder Bergfahrt.',
    operatorId: planner.idOf('Musterbahn Betriebs AG'),
  });
  return id;
}

export async function planStations(planner: DemoPlanner): Promise<string> {
  const { id } = await planner.api.call(runs.create, {
    title: 'Stationen',
    day: planner.day(0),
    kind: 'event',
  });
  await planner.staff(id, { Billettverkauf: [7, 9] }, 'Stationen');
  return id;
}
