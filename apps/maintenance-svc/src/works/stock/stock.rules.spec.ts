import type { MovementKind } from '@remise/contracts/maintenance/stock';
import { BEFORE_ALL, balances, deepestShortage, stated, type Booking } from './stock.rules';

const on = (
  day: number,
  kind: MovementKind,
  quantity: number,
  countsOn: string | null = null,
): Booking => ({ kind, day: `2026-12-${day}`, countsOn, ...stated(kind, quantity) });

test.each([
  ['movements add up by their days', [on(20, 'withdrawal', 4), on(10, 'receipt', 10)], [10, 6]],
  [
    'a late count keeps later movements',
    [on(10, 'receipt', 9), on(23, 'withdrawal', 4), on(20, 'count', 10)],
    [9, 10, 6],
  ],
  ['a count swallows earlier ones', [on(20, 'count', 10), on(15, 'receipt', 3)], [3, 10]],
  ['within a day, entry decides', [on(20, 'count', 10), on(20, 'withdrawal', 1)], [10, 9]],
  [
    'the first stock comes before all',
    [on(24, 'count', 5, BEFORE_ALL), on(10, 'withdrawal', 2)],
    [5, 3],
  ],
])('%s', (_, bookings, stocks) => {
  expect(balances(bookings).map(({ stockMilli }) => stockMilli)).toEqual(stocks);
});

test('a count’s change is what it found more or less', () => {
  expect(balances([on(10, 'receipt', 9), on(20, 'count', 7)])[1].changeMilli).toBe(-2);
});

test.each([
  [[on(10, 'receipt', 2), on(11, 'withdrawal', 2)], undefined],
  [[on(10, 'withdrawal', 1), on(11, 'withdrawal', 2), on(12, 'receipt', 9)], '2026-12-11'],
])('the deepest shortage, case %#', (bookings, day) => {
  expect(deepestShortage(balances(bookings))?.day).toBe(day);
});
