import fc from 'fast-check';
import { addToDay, instantOf } from './dates';
import { formatDay, formatInstant } from './formats';
import { formatNumber, parseNumber } from './numbers';

it.each(["1'637.05", '1’637.05', '1637,05', ' 1 637.05 '])('reads %s', (text) => {
  expect(parseNumber(text, 2)).toBe(163705);
});

it.each(['', 'abc', '1.2.3', '1e3', '-'])('finds no number in "%s"', (text) => {
  expect(parseNumber(text)).toBeUndefined();
});

it('reads back every weight that it writes, exactly', () => {
  fc.assert(
    fc.property(fc.integer(), (kg) => parseNumber(formatNumber(kg, 3), 3) === kg),
    { seed: 7, numRuns: 2000 },
  );
});

it('writes Swiss formats', () => {
  expect(formatNumber(163705, 2)).toBe("1'637.05");
  expect(formatDay('1891-05-01')).toBe('01.05.1891');
  expect(formatInstant('2027-07-10T22:30:00Z', 'Europe/Zurich')).toBe('11.07.2027 00:30');
});

it('keeps wall-clock times, and refuses one that summer time skips', () => {
  expect(instantOf('2027-07-10', '09:00', 'Europe/Zurich', 'at')).toBe('2027-07-10T07:00:00.000Z');
  expect(() => instantOf('2027-03-28', '02:30', 'Europe/Zurich', 'at')).toThrow('does not exist');
  expect(addToDay('2027-01-31', { months: 1 })).toBe('2027-02-28');
});
