import { formatMinutes, formatNumber, translate, type Language } from '@remise/contracts';
import { CLOSING_LABELS, type Share, type YearReport } from '@remise/contracts/operations/closing';
import {
  reportCharts,
  reportTotals,
  type Chart,
} from '@remise/contracts/operations/report-figures';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { INK, facts, heading, table, type Content, type Paper } from '@remise/documents';

const LONGEST_BAR = 250;

function barChart({ title, bars }: Chart): Content {
  const longest = Math.max(...bars.map(({ value }) => value));
  const body = bars.map(({ label, value, text }): Content[] => [
    label,
    value > 0
      ? {
          canvas: [
            {
              type: 'rect',
              x: 0,
              y: 1,
              w: (LONGEST_BAR * value) / longest,
              h: 9,
              color: INK.accent,
            },
          ],
        }
      : '',
    { text, alignment: 'right' },
  ]);
  return {
    // What cannot break and is taller than a page is not printed at all.
    unbreakable: bars.length < 25,
    stack: [
      heading(title),
      { table: { widths: [150, LONGEST_BAR, '*'], body }, layout: 'noBorders' },
    ],
  };
}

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
      facts(reportTotals(report, language)),
      reportCharts(report, language).map(barChart),
      report.vehicles.length > 0 ? shares(t.allVehicles, report.vehicles) : [],
      (report.operators ?? []).map(({ name, metres, vehicles }) =>
        shares(`${name || t.noOperator}: ${formatNumber(metres, 3, 1)} km`, vehicles),
      ),
    ],
  };
}
