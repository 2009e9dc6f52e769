import { addToDay, daysBetween } from '@remise/contracts';

export interface Span {
  readonly firstDay: string | null;
  readonly lastDay: string | null;
}

interface Days {
  readonly firstDay: string;
  readonly lastDay: string;
}

/** How far "about 1920" reaches to each side, and "before" or "after" to one. */
const ABOUT_YEARS = 5;
const OPEN_YEARS = 20;
/** Each “about” or “before” is a step of recursion, and widens the span. */
const MAX_LENGTH = 80;

const UNDATED = /^(o\.? ?[dj]\.?|undatiert|unbekannt|undated|unknown|s\.? ?d\.?|\?)?$/;
const MONTHS = [
  'jan',
  'fe[bv]',
  'mar',
  'a[pv]r',
  'ma[iy]',
  'jun|juin',
  'jul|juil',
  'aug|aou',
  'sep',
  'o[ck]t',
  'nov',
  'de[cz]',
].map((start) => new RegExp(`^(${start})`));

function years(first: number, last = first): Days | undefined {
  return first >= 1100 && last <= 2900
    ? { firstDay: `${first}-01-01`, lastDay: `${last}-12-31` }
    : undefined;
}

function within(year: string, month: string, date?: string): Days | undefined {
  const number = /\d/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => name.test(month)) + 1;
  const firstDay = `${year}-${String(number).padStart(2, '0')}-${(date ?? '1').padStart(2, '0')}`;
  if (!years(Number(year)) || !new Date(firstDay).toJSON()?.startsWith(firstDay)) return undefined;
  return {
    firstDay,
    lastDay: date ? firstDay : addToDay(addToDay(firstDay, { months: 1 }), { days: -1 }),
  };
}

function shifted({ firstDay, lastDay }: Days, before: number, after: number): Days {
  return {
    firstDay: addToDay(firstDay, { years: -before }),
    lastDay: addToDay(lastDay, { years: after }),
  };
}

function onDay(day: string, days: number): Days {
  const next = addToDay(day, { days });
  return { firstDay: next, lastDay: next };
}

function qualified(text: string, widen: (days: Days) => Days): Days | undefined {
  const days = single(text);
  return days && widen(days);
}

/** The first and last month of each, counted from the year's January. */
const SEASONS: [RegExp, number, number][] = [
  [/^(fruhling|fruhjahr|spring|printemps)$/, 3, 5],
  [/^(sommer|summer|ete)$/, 6, 8],
  [/^(herbst|autumn|fall|automne)$/, 9, 11],
  [/^(ostern|easter|paques)$/, 3, 4],
  [/^(pfingsten|whitsun|pentecote)$/, 5, 6],
  [/^(weihnachten|christmas|noel)$/, 12, 12],
  // "Winter 1955" may be the one at either end of that year.
  [/^(winter|hiver)$/, 0, 14],
];

function months(year: string, first: number, last: number): Days | undefined {
  const start = years(Number(year))?.firstDay;
  if (!start) return undefined;
  return {
    firstDay: addToDay(start, { months: first - 1 }),
    lastDay: addToDay(addToDay(start, { months: last }), { days: -1 }),
  };
}

/** One of `count` equal parts: in whole years of a decade or century, else in months or days. */
function part({ firstDay, lastDay }: Days, index: number, count: number): Days {
  const days = daysBetween(firstDay, lastDay) + 1;
  const [unit, length] =
    days > 1000 ? ['years', days / 365.25] : days > 80 ? ['months', days / 30.44] : ['days', days];
  const at = (share: number, round: (value: number) => number): string =>
    addToDay(firstDay, { [unit]: round((Math.round(length) * share) / count) });
  return {
    firstDay: at(index, Math.floor),
    lastDay: addToDay(at(index + 1, Math.ceil), { days: -1 }),
  };
}

const ROMAN = ['xii', 'xiii', 'xiv', 'xv', 'xvi', 'xvii', 'xviii', 'xix', 'xx', 'xxi'];

function century(written: string): Days | undefined {
  const number = Number(written) || (ROMAN.includes(written) ? ROMAN.indexOf(written) + 12 : 0);
  return years(number * 100 - 99, number * 100);
}

const partOf = (words: string, index: number, count: number): (typeof FORMS)[number] => [
  new RegExp(`^(?:${words})[ -](?:(?:de[rs]?|du|of(?: the)?) )?(.+)$`),
  (rest) => qualified(rest, (days) => part(days, index, count)),
];

const FORMS: [RegExp, (...parts: string[]) => Days | undefined][] = [
  [/^(\d{4})$/, (year) => years(Number(year))],
  [/^(\d{4})-(\d\d)-(\d\d)$/, within],
  // 1910-11 is a range like 1930-35, which also holds November 1910. 1925-03 can only be a month.
  [
    /^(\d{4})-(0[1-9]|1[0-2])$/,
    (year, month) => (month > year.slice(2) ? undefined : within(year, month)),
  ],
  [
    /^(?:annees )?(\d{3}0)(?:er(?:[ -]jahre)?|s)?$/,
    (year) => years(Number(year), Number(year) + 9),
  ],
  [
    /^(\d\d|[xvi]+)(?:\.? ?(?:jh\.?|jhd?t?\.?|jahrhunderts?)|(?:th|st) century|(?:e|eme) (?:siecle|s\.))$/,
    century,
  ],
  partOf('anfang|beginn|fruhes|early|beginning|debut', 0, 3),
  partOf('mitte|mid|middle|milieu|mi', 1, 3),
  partOf('ende|spates|late|end|fin', 2, 3),
  partOf('(?:1\\.|erste|first|1st|premiere|1re) (?:halfte|half|moitie)', 0, 2),
  partOf('(?:2\\.|zweite|second|2nd|seconde|deuxieme|2e) (?:halfte|half|moitie)', 1, 2),
  [
    /^(?:ab|seit|fruhestens|from|since|des|depuis) (.+)$/,
    (rest) => qualified(rest, (days) => shifted(days, 0, OPEN_YEARS)),
  ],
  [
    /^(?:bis|spatestens|until|up to|jusqu['’](?:en|a|au)) (.+)$/,
    (rest) => qualified(rest, (days) => shifted(days, OPEN_YEARS, 0)),
  ],
  [/^(?:winter|hiver) (\d{4})[-–/](?:\d\d){1,2}$/, (year) => months(year, 12, 14)],
  [
    /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/,
    (month, date, year) => within(year, month, date),
  ],
  [
    /^(?:um|ca?\.?|circa|etwa|about|vers|around|gegen|env\.|~)(?: |(?=\d))(.+)$/,
    (rest) => qualified(rest, (days) => shifted(days, ABOUT_YEARS, ABOUT_YEARS)),
  ],
  [/^(.+\d),? \(?(?:ca\.?|circa|env\.|environ)\)?$/, (rest) => single(`um ${rest}`)],
  [
    /^(?:vor|before|avant) (.+)$/,
    (rest) => qualified(rest, ({ firstDay }) => shifted(onDay(firstDay, -1), OPEN_YEARS, 0)),
  ],
  [
    /^(?:nach|after|apres) (.+)$/,
    (rest) => qualified(rest, ({ lastDay }) => shifted(onDay(lastDay, 1), 0, OPEN_YEARS)),
  ],
  // Last, because any word could be a month's name.
  [
    /^(?:(\d\d?)(?:er|st|nd|rd|th)?[. ] ?)?(\d\d?|[a-z]{3,})[./ ] ?(\d{4})$/,
    (date, month, year) => {
      const [, first, last] = SEASONS.find(([name]) => !date && name.test(month)) ?? [];
      return first === undefined || !last ? within(year, month, date) : months(year, first, last);
    },
  ],
];

function single(text: string): Days | undefined {
  for (const [form, read] of FORMS) {
    const match = form.exec(text);
    const days = match && read(...match.slice(1));
    if (days) return days;
  }
  return undefined;
}

function range(text: string): Days | undefined {
  const [start = '', end = '', ...rest] = text
    .replace(/^(zwischen|von|between|from|entre|de|du) /, '')
    .split(/ ?[–—] ?| (?:-|bis|und|to|and|au?|et) |(?<=\d{4})[-/]|(?<=[a-z.])[-/](?=[a-z\d])/);
  // Mai–Juni 1950 and 1.–3. Mai 1950 take what they lack from their end.
  const lacking = /^\d\d?\.?$/.test(start) ? /^\d\d?\.? ?(\D.*|\d\d?\.\d{4})$/ : /(\d{4})$/;
  const first = single(start) ?? single(`${start} ${lacking.exec(end)?.[1]}`);
  // 1930–35
  const last = single(/^\d\d$/.test(end) ? start.slice(-4, -2) + end : end);
  if (!first || !last || rest.length > 0 || last.lastDay < first.firstDay) return undefined;
  return { firstDay: first.firstDay, lastDay: last.lastDay };
}

/** The days that a vague dating allows, for sorting and filtering; `undefined` if it is unreadable. */
export function spanOf(dating: string): Span | undefined {
  const text = dating
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}|[[\]]|(?<=\d)\?/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length > MAX_LENGTH) return undefined;
  return UNDATED.test(text) ? { firstDay: null, lastDay: null } : (single(text) ?? range(text));
}
