import { ZONE, planOf } from '../../planning/itinerary/plan.fixture';
import { usageOf } from './vehicle-usage.rules';

const TRAINS = [
  ['first', 'coach'],
  ['second', 'coach'],
];
const VEHICLES = ['first', 'second', 'coach'];
const UNTIMED = { arrival: null, departure: null };

test.each([
  ['as planned', {}, '10:00', '15:00', [60, 60, 300]],
  ['home late', {}, '10:00', '16:00', [60, 120, 360]],
  ['out early', {}, '09:00', '15:00', [120, 60, 360]],
  ['two hours late throughout', {}, '12:00', '17:00', [60, 60, 300]],
  ['two hours early throughout', {}, '08:00', '13:00', [60, 60, 300]],
  ['in half the time', {}, '10:00', '12:30', [30, 30, 150]],
  ['without a timetable', UNTIMED, '10:00', '14:00', [60, 180, 240]],
  ['without any time', UNTIMED, null, null, [0, 0, 0]],
])(
  'the minutes of two engines and a coach that ran %s',
  (_, stops, startTime, endTime, expected) => {
    const plan = planOf({}, TRAINS, stops);
    const usage = VEHICLES.map((id) => usageOf(plan, id, { startTime, endTime }, ZONE));
    expect(usage.map(({ minutes }) => minutes)).toEqual(expected);
    expect(usage.map(({ metres }) => metres)).toEqual([10_000, 30_000, 40_000]);
  },
);
