import type { Language } from '@remise/contracts';
import type { Cell } from './table';

const DAY_MS = 86_400_000;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel takes no longer code. */
const MAX_CODE_LENGTH = 255;
const SWISS = 'de-CH';

/** The formats that a workbook names by number alone, as far as they differ from the plain value. */
export const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd',
};

/** Ways to write a day and a month that cannot be misread, as 05/01/50 or 1905-11 can. */
const CLEAR_DAY = /^\d\d?\. ?(\d\d?\.|\p{L}+\.? )\d{4}$/u;
const CLEAR_MONTH = /^(\p{L}{3,}\.? |\d\d?[./])\d{4}$/u;

/** A stored number as a value, and as the text that the cell shows if that is another. */
export type NumberFormat = (number: number) => [value: Cell, shown?: string];

/** Excel counts a 29 February 1900 that never was. */
function dayOfSerial(serial: number, from1904: boolean): string | undefined {
  const epoch = from1904
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, serial > 0 && serial < 61 ? 31 : 30);
  const day = new Date(epoch + Math.floor(serial) * DAY_MS).toJSON() as string | null;
  return /^\d{4}-\d\d-\d\d/.exec(day ?? '')?.[0];
}

/** Gives the reader for a format's code. Months are named in `language`, unless the code has its own. */
export async function numberFormats(
  from1904: boolean,
  language: Language,
): Promise<(code: string) => NumberFormat | undefined> {
  const { format, getFormatDateInfo, getFormatInfo, isValidFormat } = await import('numfmt');

  function ofDates(code: string): NumberFormat {
    const { year, month, day } = getFormatDateInfo(code);
    const options = { locale: language === 'de' ? SWISS : language, throws: false };
    return (serial) => {
      const value = dayOfSerial(serial, from1904);
      const since1900 = serial + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
      if (!value || since1900 < 0) return [value ?? serial];
      const shown = (by: string): string => format(by, since1900, options).trim();
      const own = shown(code);
      if (!year) return [day || month ? value : serial, own];
      if (day) return [value, CLEAR_DAY.test(own) ? own : undefined];
      if (month) return [value, CLEAR_MONTH.test(own) ? own : shown('mmmm yyyy')];
      return [value, value.slice(0, 4)];
    };
  }

  return (code) => {
    if (code.length > MAX_CODE_LENGTH) return undefined;
    // A program may leave a full stop or a letter unquoted that the library wants quoted.
    if (!isValidFormat(code))
      return /[dy]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))
        ? (serial) => [dayOfSerial(serial, from1904) ?? serial]
        : undefined;
    const { type, isDate } = getFormatInfo(code);
    if (isDate) return ofDates(code);
    // 9.19E+11 would lose the digits of a vehicle's number.
    if (['general', 'text', 'scientific'].includes(type)) return undefined;
    return (number) => [number, format(code, number, { locale: SWISS, throws: false }).trim()];
  };
}
