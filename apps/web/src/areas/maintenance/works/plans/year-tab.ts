import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { addToDay } from '@remise/contracts';
import { due, type YearRow } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, listOf, queryParam, type Column } from '../../../../kit';
import { LANGUAGE } from '../../../../kit';
import { DUE_TONES } from './due-state';
import { t } from './texts';

const monthName = new Intl.DateTimeFormat(`${LANGUAGE}-CH`, { month: 'short', timeZone: 'UTC' });
const MONTHS = Array.from({ length: 12 }, (_, index) => monthName.format(Date.UTC(2000, index)));

/** A line for each rule, so that its name has room however many months are busy. */
function byRule({ entries }: YearRow): { name: string; entries: YearRow['entries'] }[] {
  const names = [...new Set(entries.map(({ ruleName }) => ruleName))];
  return names.map((name) => ({
    name,
    entries: entries.filter(({ ruleName }) => ruleName === name),
  }));
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './year-tab.html',
  styles: `
    .table :is(th, td) {
      padding: 4px 2px;
    }
    .table td {
      width: 6%;
      border-left: var(--rm-line);
    }
    .table :is(td, thead th + th) {
      text-align: center;
    }
    .table th[scope='rowgroup'] {
      padding-top: 14px;
    }
    .table th[scope='row'] {
      font-weight: 400;
      white-space: normal;
    }
    .badge {
      padding: 2px 5px;
      border-radius: 6px;
      font-size: 0.75rem;
      white-space: nowrap;
    }
    /* Twelve columns do not fit, so each rule lists its months. */
    @media screen and (width < 700px) {
      thead,
      .table tbody tr td:not(:has(.badge)) {
        display: none;
      }
      tr {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 4px;
      }
      .table tbody tr :is(th, td) {
        display: block;
        width: auto;
        border: 0;
      }
    }
  `,
})
export class YearTab extends Screen {
  protected readonly t = t;
  protected readonly months = MONTHS;
  protected readonly tones = DUE_TONES;
  protected readonly thisYear = Number(this.session.today.slice(0, 4));
  // In December, it is next year that is being planned.
  protected readonly param = queryParam(
    'year',
    addToDay(this.session.today, { months: 1 }).slice(0, 4),
  );
  protected readonly year = computed(() => Number(this.param()));
  protected readonly list = listOf(due.year, () => ({ year: this.year() }));
  protected readonly exported: Column<YearRow>[] = [
    { label: t.vehicle, value: ({ vehicleName }) => vehicleName },
    ...MONTHS.map((label, index) => ({
      label,
      value: ({ entries }: YearRow) =>
        entries.flatMap(({ month, ruleName }) => (month === index + 1 ? ruleName : [])).join(', '),
    })),
  ];
  protected readonly rows = computed(() =>
    this.list
      .value()
      ?.items.filter(({ entries }) => entries.length > 0)
      .map((row) => ({ ...row, rules: byRule(row) })),
  );
}
