import { LANGUAGES } from '@remise/contracts';
import type { ImportSettings } from '@remise/contracts/data/imports';
import { inSlices } from './slices';

export type Spellings = Pick<ImportSettings, 'dateOrder' | 'decimal'>;
type DateOrder = NonNullable<Spellings['dateOrder']>;
type Decimal = NonNullable<Spellings['decimal']>;

const TIME = /[T ]\d{1,2}:\d\d(:\d\d(\.\d+)?)?( ?[AP]M|Z|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const DAY_AND_NAME =
  /^(?<day>\d\d?)(?:\.|er|st|nd|rd|th)?[ -]?(?<name>\p{L}{3,})\.?[ -](?<year>\d{4})$/u;
const NAME_AND_DAY = /^(?<name>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/u;

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  LANGUAGES.map((language) =>
    new Date(2000, month, 15).toLocaleString(language, { month: 'long' }).toLowerCase(),
  ),
);

function dayFrom(year: unknown, month: unknown, day: unknown): string | undefined {
  const text = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  // The calendar has no year 0, and PostgreSQL would refuse the whole import for it.
  const time = Number(year) > 0 ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? text : undefined;
}

/** Which order a date such as 03/04/1927 proves. With full stops, the day always comes first. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text.replace(TIME, '')) ?? [];
  if (!mark || mark === '.' || Number(first) === Number(second)) return undefined;
  if (Number(first) > 12) return 'day-first';
  return Number(second) > 12 ? 'month-first' : 'either';
}

/** `YYYY-MM-DD`. A year of two digits is refused: 27 may be 1927 or 2027. */
export function readDay(cell: string, order: DateOrder = 'day-first'): string | undefined {
  const text = cell.replace(TIME, '');
  const iso = YEAR_FIRST.exec(text);
  if (iso) return iso[2] || text.length === 8 ? dayFrom(iso[1], iso[3], iso[4]) : undefined;
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (mark)
    return mark === '.' || order === 'day-first'
      ? dayFrom(year, second, first)
      : dayFrom(year, first, second);
  const worded = (DAY_AND_NAME.exec(text) ?? NAME_AND_DAY.exec(text))?.groups;
  const name = worded?.['name']?.toLowerCase().replace('mrz', 'mär') ?? '?';
  const months = MONTHS.filter((names) => names.some((full) => full.startsWith(name)));
  if (!worded || !months[0] || months.length > 1) return undefined;
  return dayFrom(worded['year'], MONTHS.indexOf(months[0]) + 1, worded['day']);
}

const bare = (text: string): string =>
  text
    .replace(/['’‘`´\s]/g, '')
    .replace(/^[−–]/, '-')
    .replace(/^\+|[.,][-–—]+$/g, '');

/** Which decimal mark a number proves. 1.234 and 1,234 prove none. */
export function decimalOf(text: string): Decimal | 'either' | undefined {
  const digits = bare(text);
  const marks = digits.match(/[.,]/g) as Decimal[] | null;
  const last = marks?.at(-1);
  if (!marks || !last || !/^-?[\d.,]+(e[-+]?\d+)?$/i.test(digits)) return undefined;
  if (marks.length > 1) return marks[0] !== last ? last : last === '.' ? ',' : '.';
  return /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? 'either' : last;
}

/** Shifts by `scale` on the digits, so that no binary fraction creeps in. */
export function readNumber(
  text: string,
  scale: number,
  decimal: Decimal = '.',
): number | undefined {
  const own = decimalOf(text);
  const mark = own === undefined || own === 'either' ? decimal : own;
  const [, mantissa = '', exponent = '0'] = /^([^e]*)(?:e([-+]?\d{1,2}))?$/i.exec(bare(text)) ?? [];
  const [whole = '', fraction = '', ...more] = mantissa.split(mark);
  const isWellGrouped = /^-?(\d*|\d{1,3}([.,]\d{3})+)$/.test(whole);
  if (more.length > 0 || !isWellGrouped || !/^\d*$/.test(fraction) || !/\d/.test(mantissa))
    return undefined;
  const number = Number(`${whole.replace(/[.,]/g, '')}.${fraction}0e${scale + Number(exponent)}`);
  return Number.isFinite(number) ? number : undefined;
}

/** What a file's values prove; or, if that is nothing or both, the first one that depends on it. */
export async function settle<Way extends string, Sample extends { text: string }>(
  samples: Iterable<Sample>,
  wayOf: (text: string) => Way | 'either' | undefined,
): Promise<{ way?: Way; doubt?: Sample }> {
  const proven = new Set<Way>();
  let doubt: Sample | undefined;
  await inSlices(samples, (sample) => {
    const way = wayOf(sample.text);
    if (way === 'either') doubt ??= sample;
    else if (way) proven.add(way);
  });
  return proven.size === 1 ? { way: [...proven][0] } : { doubt };
}
