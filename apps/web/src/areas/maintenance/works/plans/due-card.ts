import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { DUE_STATE_NAMES, due } from '@remise/contracts/maintenance/plans';
import { DISPLAY_KIT, Session, load } from '../../../../kit/display';
import { DUE_TONES, linkToSubject, remainingOf, subjectOf } from './due-state';
import { t } from './texts';

/** For the start page: the most urgent maintenance. */
@Component({
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.due">
      <a actions matButton routerLink="/due">{{ t.showAll }}</a>
      <rm-loading [of]="list" />
      @for (plan of list.value()?.items; track plan.id) {
        <div class="line">
          <div class="grow">
            <a class="link" [routerLink]="link(plan)">{{ plan.ruleName }}</a>
            <p class="muted small">
              {{ subjectOf(plan) }} · {{ remainingOf(plan, session.today) }}
            </p>
          </div>
          <span class="badge" [class]="tones[plan.state]">{{ states[plan.state] | say }}</span>
        </div>
      }
      @if (list.value()?.total === 0) {
        <p class="muted">{{ t.nothingDue }}</p>
      }
    </rm-card>
  `,
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class DueCard {
  protected readonly session = inject(Session);
  protected readonly t = t;
  protected readonly tones = DUE_TONES;
  protected readonly states = DUE_STATE_NAMES;
  protected readonly link = linkToSubject;
  protected readonly subjectOf = subjectOf;
  protected readonly remainingOf = remainingOf;
  protected readonly list = load(due.list, () => ({ atLeast: 'soon' as const, limit: 5 }));
}
