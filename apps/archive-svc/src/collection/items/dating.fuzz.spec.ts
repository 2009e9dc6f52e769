import { fuzz, soupOf } from '@remise/testing/fuzz';
import { spanOf } from './dating.rules';

const WORDS = [
  ...'um ca. vor nach ab bis anfang mitte ende zwischen und winter sommer mai jan xix'
    .split(' ')
    .map((word) => `${word} `),
  ...['1. halfte ', '1100', '1920', '1950', '2900', '19', '05', '11', '31', '1', '0'],
  ...['.', '. ', '-', '–', '/', ' ', 'er', ' jh.', ' ca', '?', '[', ']', ' bis '],
];

test('whatever is typed as a dating gives real days in their order, or is refused', () =>
  fuzz(soupOf(WORDS, 6), 5000, (dating) => {
    const span = spanOf(dating);
    if (!span?.firstDay) return;
    for (const day of [span.firstDay, span.lastDay]) {
      expect(day).toMatch(/^(?!0000)\d{4}-\d\d-\d\d$/);
      expect(new Date(day).toJSON()).toBe(`${day}T00:00:00.000Z`);
    }
    expect(span.firstDay <= span.lastDay).toBe(true);
  }));
