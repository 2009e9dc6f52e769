import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormControl } from '@angular/forms';
import { formatDay, toCsv } from '@remise/contracts';
import type { Standing } from '@remise/contracts/identity/certificates';
import {
  qualifications,
  type Assessment,
  type QualificationGrid,
} from '@remise/contracts/identity/qualifications';
import { KIT, Screen, choicesOf, listOf, queryParam, saveFile, say } from '../../../../kit';
import { StandingBadge } from './standing-badge';
import { STANDING_NAMES, t } from './texts';

const standingOf = ({ standing, until }: Assessment): string =>
  `${say(STANDING_NAMES[standing])} ${until ? formatDay(until) : ''}`.trim();

const lacking = ({ missing }: Assessment): string =>
  missing ? `${say(STANDING_NAMES.missing)}: ${missing.join(', ')}` : '';

const inWords = (cell: Assessment): string =>
  cell.standing === 'missing' && cell.missing
    ? lacking(cell)
    : [standingOf(cell), lacking(cell)].filter(Boolean).join('; ');

/** People by qualifications, on any day. */
@Component({
  imports: [KIT, StandingBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <button actions matButton (click)="export()">
        <mat-icon>download</mat-icon>{{ t.export }}
      </button>
      <div class="row not-in-print">
        <rm-search-box [value]="list.q()" (searched)="list.q.set($event)" />
        <rm-filter [label]="t.status" [param]="standing" [choices]="standings" />
        <rm-day class="filter" [control]="dayControl" [label]="t.onDay" />
      </div>
      <rm-loading [of]="list" />
      @if (grid(); as grid) {
        <div class="card scrolls" tabindex="0">
          <table class="table">
            <thead>
              <tr>
                <th scope="col">{{ t.name }}</th>
                @for (column of grid.qualifications; track column.id) {
                  <th scope="col">{{ column.name }}</th>
                }
              </tr>
            </thead>
            <tbody>
              @for (row of grid.items; track row.id) {
                <tr>
                  <th scope="row">
                    @if (session.can('users:view')) {
                      <a class="link" [routerLink]="['/users', row.id, 'certificates']">{{
                        row.name
                      }}</a>
                    } @else {
                      {{ row.name }}
                    }
                  </th>
                  @for (cell of row.cells; track $index) {
                    <td [title]="cell.certificate + ': ' + standingOf(cell)">
                      @if (cell.standing === 'missing' && !cell.missing) {
                        <span class="muted">–</span>
                      } @else {
                        @if (cell.standing !== 'missing') {
                          <rm-standing [standing]="cell.standing" />
                          <span class="muted small"> {{ cell.until | day }}</span>
                        }
                        @if (cell.missing) {
                          <div class="muted small">{{ lacking(cell) }}</div>
                        }
                      }
                    </td>
                  }
                </tr>
              }
            </tbody>
          </table>
          @if (grid.total === 0) {
            <rm-empty [text]="t.nobody" />
          }
        </div>
        <rm-pager [source]="list" />
      }
    </rm-page>
  `,
  styles: `
    .card {
      max-height: max(360px, 100dvh - 240px);
      padding: 0;
    }
    th {
      position: sticky;
      background: var(--mat-sys-surface);
    }
    thead th {
      z-index: 1;
      top: 0;
    }
    th:first-child {
      left: 0;
    }
    thead th:first-child {
      z-index: 2;
    }
    @media print {
      .card {
        max-height: none;
      }
    }
  `,
})
export class GridPage extends Screen {
  protected readonly t = t;
  protected readonly standingOf = standingOf;
  protected readonly lacking = lacking;
  protected readonly standings = choicesOf(STANDING_NAMES);
  protected readonly standing = queryParam('standing', '');
  private readonly day = queryParam('day', this.session.today);
  protected readonly dayControl = new FormControl<string | null>(this.day());
  protected readonly list = listOf(qualifications.grid, () => ({
    day: this.day(),
    standing: (this.standing() || undefined) as Standing | undefined,
  }));
  protected readonly grid = computed(() => this.list.value() as QualificationGrid | undefined);

  constructor() {
    super();
    this.dayControl.valueChanges.subscribe((day) => this.day.set(day));
  }

  protected async export(): Promise<void> {
    const rows = await this.feedback.run(this.list.all());
    if (!rows) return;
    const header = [t.name, ...(this.grid()?.qualifications ?? []).map(({ name }) => name)];
    const csv = toCsv([header, ...rows.map(({ name, cells }) => [name, ...cells.map(inWords)])]);
    saveFile(`${t.certificate} ${this.day()}.csv`, new Blob([csv], { type: 'text/csv' }));
  }
}
