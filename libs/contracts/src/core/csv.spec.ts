import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { toCsv, withoutFormulaGuard } from './csv';

test('text that looks like a formula is inert, and a negative number stays a number', () => {
  expect(toCsv([['=1+1', '@x', '+41 79 123 45 67', -5, null, 'Öl; 5,5 l']])).toBe(
    `\uFEFF'=1+1;'@x;'+41 79 123 45 67;-5;;"Öl; 5,5 l"\r\n`,
  );
});

test('an independent parser reads any text back unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom(...`a'=+-@;" \n\rü`) });
  fc.assert(
    fc.property(text, text, (first, second) => {
      const [row] = parse(toCsv([[first, second]]), {
        delimiter: ';',
        bom: true,
        record_delimiter: '\r\n',
      });
      expect(row.map(withoutFormulaGuard)).toEqual([first, second]);
    }),
    { seed: 1891 },
  );
});
