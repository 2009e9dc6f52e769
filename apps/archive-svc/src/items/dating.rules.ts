import { addToDay } from '@remise/contracts';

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

const FORMS: [RegExp, (...parts: string[]) => Days | undefined][] = [
  [/^(\d{4})$/, (year) => years(Number(year))],
  [/^(\d{4})-(\d\d)-(\d\d)$/, within],
  [/^(\d{4})-(0[1-9]|1[0-2])$/, within],
  [
    /^(?:annees )?(\d{3}0)(?:er(?:[ -]jahre)?|s)?$/,
    (year) => years(Number(year), Number(year) + 9),
  ],
  [
    /^(\d\d)(?:\. ?(?:jh\.?|jahrhundert)|th century|e siecle)$/,
    (n) => years(Number(n) * 100 - 99, Number(n) * 100),
  ],
  [
    /^(?:um|ca?\.?|circa|etwa|about|vers|~) ?(\d.*)$/,
    (rest) => qualified(rest, (days) => shifted(days, ABOUT_YEARS, ABOUT_YEARS)),
  ],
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
    /^(?:(\d\d?)[. ] ?)?(\d\d?|[a-z]{3,})[./ ] ?(\d{4})$/,
    (date, month, year) => within(year, month, date),
  ],
];

function single(text: string): Days | undefined {
  for (const [form, read] of FORMS) {
    const match = form.exec(text);
    if (match) return read(...match.slice(1));
  }
  return undefined;
}

function range(text: string): Days | undefined {
  const [start = '', end = '', ...rest] = text.split(/ ?[–—] ?| (?:-|bis|to|a) |(?<=\d{4})[-/]/);
  const first = single(start);
  // 1930–35
  const last = single(/^\d\d$/.test(end) ? start.slice(-4, -2) + end : end);
  if (!first || !last || rest.length > 0 || last.lastDay < first.firstDay) return undefined;
  return { firstDay: first.firstDay, lastDay: last.lastDay };
}

/** The days that a vague dating allows, for sorting and filtering; `undefined` if it is unreadable. */
export function spanOf(dating: string): Span | undefined {
  const text = dating
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|[[\]]|(?<=\d)\?/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  return UNDATED.test(text) ? { firstDay: null, lastDay: null } : (single(text) ?? range(text));
}
