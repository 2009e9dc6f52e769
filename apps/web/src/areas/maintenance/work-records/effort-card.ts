import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { effort } from '@remise/contracts/maintenance/work-records';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, listOf } from '../../../kit';
import { EffortScreen } from './effort-screen';

@Component({
  selector: 'rm-effort-card',
  imports: [KIT],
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
          </div>
          <span class="numeric">{{ formatDuration(entry.minutes) }}</span>
          @if (work().active && mayCorrect(entry)) {
            <button
              matIconButton
              [attr.aria-label]="t.edit + ': ' + entry.personName"
              (click)="open(entry.workId, entry)"
            >
              <mat-icon>edit</mat-icon>
            </button>
          }
          @if (work().active && session.can(effort.deactivate, entry)) {
            <button
              matIconButton
              [attr.aria-label]="t.deactivate + ': ' + entry.personName"
              (click)="feedback.deactivate(effort, { id: entry.id })"
            >
              <mat-icon>delete</mat-icon>
            </button>
          }
        </div>
      } @empty {
        <p class="muted">{{ t.noneYet }}</p>
      }
      <rm-pager [source]="list" />
    </rm-card>
  `,
  styleUrl: '../workshop/lines.scss',
})
export class EffortCard extends EffortScreen {
  readonly work = input.required<Work>();
  protected readonly list = listOf(effort.list, () => ({ workId: this.work().id }), 'effort-');
}
