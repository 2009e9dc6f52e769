import fc from 'fast-check';
import { spanOf } from './dating.rules';

test.each([
  ['1891', '1891-01-01', '1891-12-31'],
  ['[1920?]', '1920-01-01', '1920-12-31'],
  ['01.05.1891', '1891-05-01', '1891-05-01'],
  ['1891-05-01', '1891-05-01', '1891-05-01'],
  ['1. März 1904', '1904-03-01', '1904-03-01'],
  ['février 1904', '1904-02-01', '1904-02-29'],
  ['05.1891', '1891-05-01', '1891-05-31'],
  ['um 1920', '1915-01-01', '1925-12-31'],
  ['ca.1920', '1915-01-01', '1925-12-31'],
  ['1930–1935', '1930-01-01', '1935-12-31'],
  ['1930-35', '1930-01-01', '1935-12-31'],
  ['1930/1931', '1930-01-01', '1931-12-31'],
  ['Mai 1930 bis 02.06.1931', '1930-05-01', '1931-06-02'],
  ['1950er Jahre', '1950-01-01', '1959-12-31'],
  ['19. Jh.', '1801-01-01', '1900-12-31'],
  ['vor 1900', '1879-12-31', '1899-12-31'],
  ['après 1950', '1951-01-01', '1971-01-01'],
  ['', null, null],
  ['o. D.', null, null],
])('%s runs from %s to %s', (dating, firstDay, lastDay) =>
  expect(spanOf(dating)).toEqual({ firstDay, lastDay }),
);

test.each(['31.02.1900', '1935–1930', 'früher', '91', 'Foto 1920'])('%s is unreadable', (dating) =>
  expect(spanOf(dating)).toBeUndefined(),
);

test('whatever is typed, a span never ends before it begins', () => {
  const piece = fc.oneof(
    fc.constantFrom('um ', 'vor ', 'nach ', '–', '-', '.', 'er', 'Mai '),
    fc.nat(2999).map(String),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const span = spanOf(pieces.join(''));
      return (
        !span?.firstDay || (span.firstDay <= span.lastDay && /^\d{4}-\d\d-\d\d$/.test(span.lastDay))
      );
    }),
    { seed: 1891, numRuns: 3000 },
  );
});
