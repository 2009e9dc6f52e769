import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { addToDay } from '@remise/contracts';
import { due, type YearRow } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, listOf, queryParam, type Column } from '../../../../kit';
import { LANGUAGE } from '../../../../kit';
import { DUE_TONES } from './due-state';
import { t } from './texts';

const monthName = new Intl.DateTimeFormat(`${LANGUAGE}-CH`, { month: 'short', timeZone: 'UTC' });
const MONTHS = Array.from({ length: 12 }, (_, index) => monthName.format(Date.UTC(2000, index)));

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './year-tab.html',
  styles: `
    .table :is(th, td) {
      padding: 6px 4px;
      vertical-align: top;
    }
    .table td {
      min-width: 34px;
      border-left: var(--rm-line);
    }
    tbody th {
      position: sticky;
      left: 0;
      min-width: 110px;
      background: var(--mat-sys-surface);
    }
    .badge {
      display: block;
      margin-bottom: 3px;
      padding: 2px 5px;
      border-radius: 6px;
      font-size: 0.75rem;
      line-height: 1.25;
      hyphens: auto;
    }
    /* Long names wrap within their month, and do not push December out of sight. */
    @media (width >= 700px) {
      .badge {
        padding-inline: 3px;
        overflow-wrap: anywhere;
      }
      .table td:has(.badge) {
        min-width: 56px;
        padding-inline: 2px;
      }
      .table {
        font-size: 0.85rem;
      }
    }
    /* Twelve columns do not fit, so each vehicle lists its busy months. */
    @media screen and (width < 700px) {
      thead,
      .table tbody tr td:not(:has(.badge)) {
        display: none;
      }
      tr {
        display: block;
        padding: 4px 0;
      }
      tr + tr {
        border-top: var(--rm-line);
      }
      .table :is(tbody th, td) {
        display: flex;
        flex-wrap: wrap;
        gap: 0 6px;
        padding: 2px 0;
        border: 0;
      }
      td::before {
        content: attr(data-month);
        width: 3em;
        color: var(--rm-muted);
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
    this.list.value()?.items.filter(({ entries }) => entries.length > 0),
  );
}
