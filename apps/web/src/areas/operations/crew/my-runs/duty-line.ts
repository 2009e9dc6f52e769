import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { MyDuty } from '@remise/contracts/operations/my-runs';
import { DISPLAY_KIT, Session } from '../../../../kit/display';
import { DutyTimePipe, WeekdayPipe } from '../../planning/times/day-names';
import { t } from './texts';

/** A duty with its run. Its content goes at the end of the line. */
@Component({
  selector: 'rm-duty-line',
  imports: [DISPLAY_KIT, DutyTimePipe, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row' },
  template: `
    @let d = duty();
    <div class="grow">
      @if (session.can('runs:view')) {
        <a class="link" [routerLink]="['/runs', d.runId]">{{ d.title }}</a>
      } @else {
        <strong>{{ d.title }}</strong>
      }
      · {{ d.functionName }} {{ d.trainee ? '(' + t.trainee + ')' : '' }}
      <p class="small muted">{{ d.day | weekday }}, {{ d | dutyTime }} {{ d.note }}</p>
    </div>
    <ng-content />
  `,
})
export class DutyLine {
  protected readonly session = inject(Session);
  readonly duty = input.required<Omit<MyDuty, 'status'>>();
  protected readonly t = t;
}
