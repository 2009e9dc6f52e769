import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { addToDay } from '@remise/contracts';
import { runs } from '@remise/contracts/operations/runs';
import { DISPLAY_KIT, Session, load } from '../../../../kit/display';
import { WeekdayPipe } from '../times/day-names';
import { UntoldBadge, VerdictBadge } from './badges';
import { t } from './texts';

@Component({
  imports: [DISPLAY_KIT, UntoldBadge, VerdictBadge, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.comingRuns">
      <a actions matButton routerLink="/runs">{{ t.calendar }}</a>
      <rm-loading [of]="coming" />
      @for (run of coming.value()?.items; track run.id) {
        <div class="row">
          <div class="grow">
            <a class="link" [routerLink]="['/runs', run.id]">{{ run.title }}</a>
            <p class="small muted">
              {{ run.day | weekday }}
              @if (run.verdict !== 'ready' && run.findings[0]; as finding) {
                · {{ finding.text }}
              }
            </p>
            <rm-untold [count]="run.untold" />
          </div>
          <rm-verdict [verdict]="run.verdict" />
        </div>
      }
      @if (coming.value()?.total === 0) {
        <rm-empty icon="train" [text]="t.noneComing" />
      }
      @if (unclosed.value()?.total) {
        <h3>{{ t.toClose }}</h3>
        @for (run of unclosed.value()?.items; track run.id) {
          <p>
            <a class="link" [routerLink]="['/runs', run.id, 'closing']">{{ run.title }}</a><span
              class="small muted"
            >
              · {{ run.day | weekday }}</span
            >
          </p>
        }
      }
    </rm-card>
  `,
})
export class ComingRunsCard {
  protected readonly session = inject(Session);
  protected readonly t = t;
  protected readonly coming = load(runs.list, () => ({
    from: this.session.today,
    status: ['draft' as const, 'confirmed' as const],
    sort: 'day',
    limit: 6,
  }));
  protected readonly unclosed = load(runs.list, () =>
    this.session.can('runs.closing:edit')
      ? { to: addToDay(this.session.today, { days: -1 }), status: ['confirmed' as const], limit: 3 }
      : undefined,
  );
}
