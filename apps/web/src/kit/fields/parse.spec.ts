import { parseDay, parseTime } from './parse';

test.each([
  ['9', '09:00'],
  ['930', '09:30'],
  ['9.30', '09:30'],
  ['18h05', '18:05'],
  ['24:00', '24:00'],
  ['24:01', undefined],
  ['9:60', undefined],
  ['noon', undefined],
])('the time %s is %s', (text, time) => expect(parseTime(text)).toBe(time));

test.each([
  ['1.5.1891', '1891-05-01'],
  [' 31.01.2027 ', '2027-01-31'],
  ['2027-01-31', '2027-01-31'],
  ['31.02.2027', undefined],
  ['1.5.27', undefined],
  ['1.5.', undefined],
])('the day %s is %s', (text, day) => expect(parseDay(text)).toBe(day));
