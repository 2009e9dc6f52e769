import { formatNumber, translate, type Language } from '@remise/contracts';
import { withUnit } from '@remise/contracts/operations/brakes';
import { CLOSING_LABELS, type Share, type YearReport } from '@remise/contracts/operations/closing';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatMinutes } from '@remise/contracts/operations/run-times';
import { facts, heading, table, type Content, type Paper } from '@remise/documents';

export function reportPaper(report: YearReport, language: Language): Paper {
  const t = translate({ ...CLOSING_LABELS, ...RUN_LABELS }, language);
  const shares = (title: string, rows: readonly Share[]): Content => [
    heading(title),
    table(
      [
        { title: t.vehicle, width: '*' },
        ...[t.runs, 'km', t.hours].map((name) => ({ title: name, width: 70, numeric: true })),
      ],
      rows.map(({ name, runs, metres, minutes }) => {
        return [name, runs, formatNumber(metres, 3, 1), formatMinutes(minutes)];
      }),
    ),
  ];
  return {
    title: `${t.report} ${report.year}`,
    content: [
      facts([
        [t.runs, report.runs],
        [t.trainKm, formatNumber(report.metres, 3, 1)],
        [t.passengers, formatNumber(report.passengers)],
        [t.crewHours, formatMinutes(report.crewMinutes)],
        [t.coal, withUnit(report.coalKg, 'kg')],
        [t.oil, withUnit(report.oilLitres, 'l')],
        [t.water, withUnit(report.waterLitres, 'l')],
      ]),
      shares(t.byVehicle, report.vehicles),
      (report.operators ?? []).map(({ name, metres, vehicles }) =>
        shares(`${name || t.noOperator}: ${formatNumber(metres, 3, 1)} km`, vehicles),
      ),
      heading(t.byFunction),
      facts(report.functions.map(({ name, minutes }) => [name, formatMinutes(minutes)])),
    ],
  };
}
