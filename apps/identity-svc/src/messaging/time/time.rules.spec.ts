import type { BookedHours } from '@remise/contracts/identity/time';
import { together } from './time.rules';

const booked = (days: string[], ...years: [number, number, number][]): BookedHours => ({
  entries: days.map((day) => ({ day }) as BookedHours['entries'][number]),
  years: years.map(([year, minutes, drivingMinutes]) => ({ year, minutes, drivingMinutes })),
});

const sources = {
  duty: booked(['2030-05-01'], [2029, 300, 300], [2030, 240, 60]),
  work: booked(['2030-02-01'], [2030, 90, 0]),
  other: booked(['2030-03-01'], [2030, 30, 30]),
};

test.each([
  [2030, { duty: 240, work: 90, other: 30, total: 360, practice: 90 }, [2030, 2029]],
  [2029, { duty: 300, work: 0, other: 0, total: 300, practice: 300 }, [2030, 2029]],
  [2020, { duty: 0, work: 0, other: 0, total: 0, practice: 0 }, [2030, 2029, 2020]],
])('the minutes of %i add up, beside every other year', (year, sums, years) => {
  const time = together(sources, year);
  expect(time.year).toEqual({ year, ...sums });
  expect(time.years.map((each) => each.year)).toEqual(years);
});

test('the entries of all sources come by their days', () => {
  expect(together(sources, 2030).entries.map(({ source }) => source)).toEqual([
    'work',
    'other',
    'duty',
  ]);
});
