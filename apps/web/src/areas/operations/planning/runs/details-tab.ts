import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PATH_STATE_NAMES, RUN_KIND_NAMES } from '@remise/contracts/operations/run-names';
import { runFiles, runs, type Run } from '@remise/contracts/operations/runs';
import { KIT } from '../../../../kit';
import { SpanPipe, WeekdayPipe } from '../times/day-names';
import { RunDialog } from './run-dialog';
import { RunTab } from './run-tab';
import { t } from './texts';

@Component({
  imports: [KIT, SpanPipe, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (run(); as run) {
      <rm-card [heading]="t.details">
        @if (may(runs.updateDetails)) {
          <button actions matButton (click)="edit(run)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <rm-fact [label]="t.day" [value]="run.day | weekday" />
        <rm-fact [label]="t.time" [value]="run | span" />
        <rm-fact [label]="t.kind" [value]="kinds[run.kind] | say" />
        <rm-fact
          [label]="run.kind === 'event' ? t.place : t.route"
          [value]="run.stopNames?.join(' – ')"
        />
        <rm-fact [label]="t.customer" [value]="run.customerName" />
        <rm-fact [label]="t.operator" [value]="run.operatorName" />
        @if (run.kind !== 'event') {
          <rm-fact [label]="t.trainNumbers" [value]="run.trainNumbers" />
          @for (path of run.paths; track path.manager) {
            <rm-fact [label]="t.path + ' ' + path.manager" [value]="pathStates[path.state] | say" />
          } @empty {
            <rm-fact [label]="t.path" [value]="run.pathState && pathStates[run.pathState] | say" />
          }
        }
        <rm-fact [label]="t.description" [value]="run.description" />
        @if (run.statusChangedAt) {
          <rm-fact
            [label]="t.changedBy"
            [value]="(run.statusChangedAt | instant) + ', ' + run.statusChangedBy"
          />
        }
      </rm-card>
      <rm-card [heading]="t.attachments">
        <p class="small muted">{{ t.attachmentsHint }}</p>
        <rm-attachments [kind]="files" [ownerId]="run.id" [frozen]="!run.active" />
      </rm-card>
    }
  `,
})
export class DetailsTab extends RunTab {
  protected readonly t = t;
  protected readonly runs = runs;
  protected readonly files = runFiles;
  protected readonly kinds = RUN_KIND_NAMES;
  protected readonly pathStates = PATH_STATE_NAMES;

  protected edit(run: Run): void {
    void this.dialogs.open(RunDialog, run);
  }
}
