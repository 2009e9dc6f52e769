import { planOf } from '../itinerary/plan.fixture';
import { ensureOnRoute, lackOfRoom, occupancyOf, type Booking } from './reservations.rules';

/** The train has ten seats, in second class. */
const plan = planOf();
const booking = (id: string, seats: number, values: Partial<Booking> = {}): Booking => ({
  id,
  seats,
  travelClass: 'second',
  waiting: false,
  fromStopId: null,
  toStopId: null,
  ...values,
});

test.each([
  ['the last seat', [booking('x', 9)], booking('y', 1), true],
  ['one too many', [booking('x', 9)], booking('y', 2), false],
  [
    'seats that are left at a stop',
    [booking('x', 10, { toStopId: 'b' })],
    booking('y', 10, { fromStopId: 'b' }),
    true,
  ],
  ['one full section', [booking('x', 10, { toStopId: 'b' })], booking('y', 1), false],
  ['a class that the train lacks', [], booking('y', 1, { travelClass: 'first' }), false],
  ['the waiting list', [booking('x', 10)], booking('y', 5, { waiting: true }), true],
  ['fewer seats on an overbooked train', [booking('x', 14)], booking('x', 12), true],
])('whether there is room for %s', (_, before, wanted, hasRoom) => {
  expect(lackOfRoom(plan, before, wanted) === undefined).toBe(hasRoom);
});

test.each([
  [[6], [3, 2, 1], { booked: 6, waiting: 6, overbooked: 0, promotable: ['w0', 'w2'] }],
  [[8, 4], [1], { booked: 12, waiting: 1, overbooked: 2, promotable: [] }],
])('the occupancy with %j booked and %j waiting', (booked, waiting, expected) => {
  const bookings = [
    ...booked.map((seats, index) => booking(`b${index}`, seats)),
    ...waiting.map((seats, index) => booking(`w${index}`, seats, { waiting: true })),
  ];
  expect(occupancyOf(plan, bookings)).toMatchObject(expected);
});

test.each([
  ['c', 'a', 'reservation.backwards'],
  ['b', 'b', 'reservation.backwards'],
  ['x', null, 'record.unknown-reference'],
])('a journey from %s to %s is refused', (fromStopId, toStopId, code) => {
  expect(() => ensureOnRoute(plan, { fromStopId, toStopId })).toThrow(
    expect.objectContaining({ code }),
  );
});
