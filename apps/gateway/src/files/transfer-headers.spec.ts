import contentDisposition from 'content-disposition';
import fc from 'fast-check';
import { dispositionOf, rangeOf } from './transfer-headers';

test.each([
  ['bytes=0-0', { start: 0, end: 0 }],
  ['bytes=4-', { start: 4, end: 9 }],
  ['bytes=4-99', { start: 4, end: 9 }],
  ['bytes=-3', { start: 7, end: 9 }],
  ['bytes=-99', { start: 0, end: 9 }],
  ['bytes=10-', 'outside'],
  ['bytes=-0', 'outside'],
  ['bytes=5-4', undefined],
  ['bytes=0-1,4-5', undefined],
  ['bytes=-', undefined],
  ['lines=1-2', undefined],
])('of ten bytes, %s is %j', (range, expected) => {
  expect(rangeOf('"a"', 10, { range })).toEqual(expected);
});

test('any name travels in a header of plain ASCII, and arrives whole', () => {
  const names = fc.string({ unit: 'grapheme', minLength: 1 }).filter((name) => !/[\\/]/.test(name));
  fc.assert(
    fc.property(names, (name) => {
      const header = dispositionOf({ name, mediaType: 'text/plain' });
      expect(header).toMatch(/^[ -~]+$/);
      expect(contentDisposition.parse(header).parameters['filename']).toBe(name);
    }),
    { seed: 1, examples: [['Prüfung.pdf'], ['Lok "Hinwil"'], ['100%25']] },
  );
});
