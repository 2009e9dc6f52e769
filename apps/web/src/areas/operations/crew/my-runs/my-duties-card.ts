import { ChangeDetectionStrategy, Component, booleanAttribute, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { myRuns, type MyDuty } from '@remise/contracts/operations/my-runs';
import { DISPLAY_KIT, load } from '../../../../kit/display';
import type { Column } from '../../../../kit/list/column';
import { ExportButton } from '../../../../kit/list/export-button';
import { RunStatusBadge } from '../../planning/runs/badges';
import { DutyLine } from './duty-line';
import { t } from './texts';

@Component({
  selector: 'rm-my-duties',
  imports: [DISPLAY_KIT, DutyLine, ExportButton, RunStatusBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.myDuties">
      @if (!all()) {
        <a actions matButton routerLink="/my-runs">{{ t.myRuns }}</a>
      } @else {
        <span actions>
          @defer (on immediate) {
            <rm-export-button [source]="duties.value()?.items" [columns]="exported" />
          }
        </span>
      }
      <rm-loading [of]="duties" />
      @if (duties.value(); as page) {
        @for (duty of all() ? page.items : page.items.slice(0, 5); track duty.id) {
          <rm-duty-line [duty]="duty"><rm-run-status [status]="duty.status" /></rm-duty-line>
        } @empty {
          <rm-empty icon="event_available" [text]="t.noDuties" />
        }
      }
    </rm-card>
  `,
})
export class MyDutiesCard {
  /** The start page shows only the next few. */
  readonly all = input(false, { transform: booleanAttribute });
  protected readonly t = t;
  protected readonly duties = load(myRuns.duties, () => ({}));
  protected readonly exported: Column<MyDuty>[] = [
    { label: t.day, value: ({ day }) => formatDay(day) },
    { label: t.title, value: ({ title }) => title },
    { label: t.duties, value: ({ functionName }) => functionName },
    { label: t.from, value: ({ startTime }) => startTime },
    { label: t.to, value: ({ endTime }) => endTime },
  ];
}
