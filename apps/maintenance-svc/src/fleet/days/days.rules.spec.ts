import { outcomeOf } from '@remise/testing/outcome';
import { asOf, checkPeriod, momentOf, momentOn } from './days.rules';

const ZONE = 'Europe/Zurich';
// Half past midnight on the 25th, in that zone.
const NOW = new Date('2026-12-24T23:30:00Z');

test.each([
  [{}, '2026-12-24T23:30:00.000Z'],
  [{ day: '2026-12-25' }, '2026-12-24T23:30:00.000Z'],
  [{ day: '2026-12-24' }, '2026-12-23T23:00:00.000Z'],
  [{ day: '2026-07-01', time: '10:00' }, '2026-07-01T08:00:00.000Z'],
  [{ time: '00:31' }, 'day.in-future'],
  [{ day: '2026-12-26' }, 'day.in-future'],
])('a move dated %j happens at %s', (dated, outcome) => {
  expect(outcomeOf(() => momentOf(dated, ZONE, NOW))).toBe(outcome);
});

test.each([
  ['2026-12-25', '2026-12-24T23:30:00.000Z'],
  ['2026-12-24', '2026-12-24T22:59:59.999Z'],
  ['2026-03-29', '2026-03-29T21:59:59.999Z'],
])('an entry for %s counts up to %s, then and later', (day, moment) => {
  expect([asOf(day, ZONE, NOW), momentOn(day, NOW.toISOString(), ZONE)]).toEqual([moment, moment]);
});

test.each([
  ['2026-12-24', '2026-12-24', undefined],
  ['2026-12-24', null, undefined],
  ['2026-12-24', '2026-12-23', 'day.ends-before-start'],
])('the period from %s to %s is refused as %s', (from, to, outcome) => {
  expect(outcomeOf(() => checkPeriod(from, to, 'to'))).toBe(outcome);
});
