import { ZONE, planOf } from '../../planning/itinerary/plan.fixture';
import { asPlanned, ensureOnRun, merged, overlaid, type Typed } from './closing.rules';

const BASIS = {
  plan: planOf({}, [['engine']]),
  duties: [
    { id: 'staffed', userId: 'anna', functionName: 'Heizer', minutes: 360 },
    { id: 'vacant', userId: null, functionName: 'Service', minutes: 60 },
  ],
  passengers: 40,
  timeZone: ZONE,
};
const engine = (values: object): Typed => ({ vehicles: [{ vehicleId: 'engine', ...values }] });

test.each<[string, Typed[], number[]]>([
  ['nothing', [], [40, 40_000, 300, 360]],
  ['no passengers', [{ passengers: 0 }], [0, 40_000, 300, 360]],
  ['passengers, taken back', [{ passengers: 7 }, { passengers: null }], [40, 40_000, 300, 360]],
  ['a later end', [{ endTime: '16:00' }], [40, 40_000, 360, 360]],
  [
    'hours, then a later end',
    [engine({ minutes: 90 }), { endTime: '16:00' }],
    [40, 40_000, 90, 360],
  ],
  ['km, then hours', [engine({ metres: 5 }), engine({ minutes: 6 })], [40, 5, 6, 360]],
  ['a duty’s hours', [{ crew: [{ dutyId: 'staffed', minutes: 30 }] }], [40, 40_000, 300, 30]],
])('passengers, metres, minutes and crew minutes after typing %s', (_, saves, expected) => {
  const typed = saves.reduce((before, now) => merged(before, now), {});
  const { passengers, vehicles, crew } = overlaid(asPlanned(BASIS, typed), typed);
  expect([
    passengers,
    ...vehicles.flatMap(({ metres, minutes }) => [metres, minutes]),
    ...crew.map(({ minutes }) => minutes),
  ]).toEqual(expected);
});

test.each<Typed>([{ vehicles: [{ vehicleId: 'coach' }] }, { crew: [{ dutyId: 'vacant' }] }])(
  '%j is not on the run',
  (typed) => {
    expect(() => ensureOnRun(asPlanned(BASIS, {}), typed)).toThrow(
      expect.objectContaining({ code: 'record.unknown-reference' }),
    );
  },
);
