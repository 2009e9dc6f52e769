import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { effort } from '@remise/contracts/maintenance/work-records';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, listOf } from '../../../../kit';
import { CORRECTIONS } from '../../corrections';
import { EffortScreen } from './effort-screen';

@Component({
  selector: 'rm-effort-card',
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card
      [heading]="
        t.effort + (work().effortMinutes ? ': ' + formatDuration(work().effortMinutes ?? 0) : '')
      "
    >
      @if (work().active && session.can(effort.book)) {
        <button actions matButton (click)="open(work().id)">
          <mat-icon>more_time</mat-icon>{{ t.book }}
        </button>
      }
      @for (entry of list.value()?.items; track entry.id) {
        <div class="line">
          <div class="grow">
            {{ entry.personName }}
            <p class="muted small">{{ entry.day | day }} {{ entry.remark }}</p>
            <rm-correction-notes [of]="entry" />
          </div>
          @if (entry.voided) {
            <del class="numeric muted">{{ formatDuration(entry.minutes) }}</del>
          } @else {
            <span class="numeric">{{ formatDuration(entry.minutes) }}</span>
          }
          @if (work().active && mayCorrect(entry)) {
            <rm-entry-buttons
              [of]="entry"
              [name]="entry.personName"
              [correct]="correct"
              [voidBy]="voidBy"
            />
          }
        </div>
      } @empty {
        <p class="muted">{{ t.noneYet }}</p>
      }
      <rm-pager [source]="list" />
    </rm-card>
  `,
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class EffortCard extends EffortScreen {
  readonly work = input.required<Work>();
  protected readonly list = listOf(
    effort.list,
    () => ({ workId: this.work().id, withVoided: true }),
    'effort-',
  );
}
