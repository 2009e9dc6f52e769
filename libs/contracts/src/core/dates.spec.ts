// Luxon is the reference.
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { addToDay, dayOf, endOfDay, instantOf, isTimeZone, startOfDay, timeOf } from './dates';

const RUNS = { seed: 7, numRuns: 1000 };
const zones = fc.constantFrom('Europe/Zurich', 'America/St_Johns', 'Australia/Lord_Howe', 'UTC');
const since = (year: number) =>
  fc.date({ min: new Date(`${year}-01-01`), max: new Date('2100-01-01'), noInvalidDate: true });

it('gives the day and time of any instant, also before standard time', () => {
  fc.assert(
    fc.property(since(1800), zones, (instant, zone) => {
      expect(`${dayOf(instant, zone)} ${timeOf(instant, zone)}`).toBe(
        DateTime.fromJSDate(instant, { zone }).toFormat('yyyy-MM-dd HH:mm'),
      );
    }),
    RUNS,
  );
});

it('adds any span to any day', () => {
  const count = fc.integer({ min: -400, max: 400 });
  const spans = fc.record({ days: count, months: count, years: count }, { requiredKeys: [] });
  fc.assert(
    fc.property(since(1800), spans, (instant, span) => {
      const start = DateTime.fromJSDate(instant, { zone: 'utc' });
      expect(addToDay(start.toISODate(), span)).toBe(start.plus(span).toISODate());
    }),
    RUNS,
  );
});

it('finds an instant for every time that a clock has shown', () => {
  fc.assert(
    fc.property(since(1970), zones, (instant, zone) => {
      const shown = [dayOf(instant, zone), timeOf(instant, zone)] as const;
      const found = instantOf(...shown, zone, 'at');
      expect([dayOf(found, zone), timeOf(found, zone)]).toEqual(shown);
    }),
    RUNS,
  );
});

it.each([
  ['2027-03-28', '01:59', '2027-03-28T00:59:00.000Z'],
  ['2027-03-28', '03:00', '2027-03-28T01:00:00.000Z'],
  ['2027-10-31', '02:30', '2027-10-31T00:30:00.000Z'],
  ['2027-10-31', '03:00', '2027-10-31T02:00:00.000Z'],
])('as the clocks change, %s %s is %s', (day, time, instant) => {
  expect(instantOf(day, time, 'Europe/Zurich', 'at')).toBe(instant);
});

it('gives the first and last moment of any day', () => {
  fc.assert(
    fc.property(since(1800), zones, (instant, zone) => {
      const day = DateTime.fromJSDate(instant, { zone });
      expect([startOfDay(day.toISODate(), zone), endOfDay(day.toISODate(), zone)]).toEqual(
        [day.startOf('day'), day.endOf('day')].map((end) => end.toJSDate().toISOString()),
      );
    }),
    RUNS,
  );
});

it.each([
  ['Europe/Zurich', '2027-03-28', '2027-03-27T23:00:00.000Z', '2027-03-28T21:59:59.999Z'],
  ['America/Havana', '2024-03-10', '2024-03-10T05:00:00.000Z', '2024-03-11T03:59:59.999Z'],
  ['America/Havana', '2024-11-03', '2024-11-03T04:00:00.000Z', '2024-11-04T04:59:59.999Z'],
])('as the clocks change in %s, %s is a shorter or longer day', (zone, day, start, end) => {
  expect([startOfDay(day, zone), endOfDay(day, zone)]).toEqual([start, end]);
});

it('knows a time zone from a made-up one', () => {
  expect(['Europe/Zurich', 'Europe/Musterthal'].map(isTimeZone)).toEqual([true, false]);
});
