import { formatDuration, formatMinutes, formatNumber, translate, type Language } from '..';
import { withUnit } from './brakes';
import { CLOSING_LABELS, type Share, type YearReport } from './closing';

export interface Chart {
  readonly title: string;
  /** `text` is the value as people read it. */
  readonly bars: { label: string; value: number; text: string }[];
}
type Bar = Chart['bars'][number];

/** The page and the PDF of the yearly report show the same totals and charts. */
export function reportTotals(
  report: YearReport,
  language: Language,
): [label: string, value: string][] {
  const t = translate(CLOSING_LABELS, language);
  return [
    [t.runs, formatNumber(report.runs)],
    [t.trainKm, formatNumber(report.metres, 3, 1)],
    [t.passengers, formatNumber(report.passengers)],
    [t.crewHours, formatMinutes(report.crewMinutes)],
    [t.coal, withUnit(report.coalKg, 'kg')],
    [t.oil, withUnit(report.oilLitres, 'l')],
    [t.water, withUnit(report.waterLitres, 'l')],
  ];
}

export function kmBar({ name, metres }: Share, language: Language): Bar {
  return {
    label: name || CLOSING_LABELS.noOperator[language],
    value: metres,
    text: `${formatNumber(metres, 3, 1)} km`,
  };
}

export function reportCharts(report: YearReport, language: Language): Chart[] {
  const t = translate(CLOSING_LABELS, language);
  const { months, vehicles, operators = [], functions } = report;
  const monthName = new Intl.DateTimeFormat(`${language}-CH`, { month: 'long', timeZone: 'UTC' });
  const km = (share: Share): Bar => kmBar(share, language);
  const hours = ({ name, minutes }: { name: string; minutes: number }): Bar => ({
    label: name,
    value: minutes,
    text: formatDuration(minutes),
  });
  const passengers = months.map(({ month, passengers: value }) => ({
    label: monthName.format(Date.UTC(2000, month - 1)),
    value,
    text: formatNumber(value),
  }));
  return [
    { title: t.byMonth, bars: passengers },
    { title: t.byVehicle, bars: vehicles.map(km) },
    { title: t.hoursByVehicle, bars: vehicles.map(hours) },
    { title: t.byFunction, bars: functions.map(hours) },
    { title: t.byOperator, bars: operators.map(km) },
  ].filter(({ bars }) => bars.some(({ value }) => value > 0));
}
