import { yearReport, type ClosedRun } from './report.rules';

const line = (vehicleId: string, name: string, metres: number, guest = false) => ({
  vehicleId,
  name,
  guest,
  metres,
  minutes: metres / 10,
});
const run = (day: string, operatorName: string, vehicles: ClosedRun['vehicles']) =>
  ({
    day,
    operatorName,
    vehicles,
    passengers: 10,
    coalKg: 5,
    oilLitres: 0,
    waterLitres: 0,
    crew: [{ dutyId: day, functionName: 'Heizer', minutes: 60 }],
  }) as ClosedRun;

const report = yearReport(2027, [
  run('2027-05-01', 'Talbahn', [line('own', 'Old name', 300), line('g1', 'Guest', 100, true)]),
  run('2027-05-08', 'Bergbahn', [line('own', 'New name', 400), line('g2', 'Guest', 500, true)]),
  run('2027-06-01', 'Festwirt', []),
]);
const shares = (list: typeof report.vehicles) =>
  list.map(({ name, runs, metres }) => [name, runs, metres]);

test.each([
  [
    'a run goes as far as its furthest vehicle',
    [report.runs, report.metres, report.minutes],
    [3, 800, 80],
  ],
  [
    'supplies and people add up',
    [report.passengers, report.coalKg, report.crewMinutes],
    [30, 15, 180],
  ],
  ['each month has its runs', report.months.map(({ runs }) => runs).slice(3, 7), [0, 2, 1, 0]],
  [
    'a vehicle has its latest name, and a guest is known by its name',
    shares(report.vehicles),
    [
      ['New name', 2, 700],
      ['Guest', 2, 600],
    ],
  ],
  [
    'an event has no operator',
    shares(report.operators),
    [
      ['Bergbahn', 1, 500],
      ['Talbahn', 1, 300],
    ],
  ],
])('in a year’s report, %s', (_, actual, expected) => {
  expect(actual).toEqual(expected);
});
