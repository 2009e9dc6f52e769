import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { Router } from '@angular/router';
import { KIT, Screen, queryParam } from '../../../../kit';
import { RunCalendar } from './run-calendar';
import { RunDialog } from './run-dialog';
import { RunList } from './run-list';
import { t } from './texts';

@Component({
  imports: [KIT, MatButtonToggleModule, RunCalendar, RunList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <mat-button-toggle-group
        actions
        hideSingleSelectionIndicator
        [value]="view()"
        (change)="view.set($event.value)"
      >
        <mat-button-toggle value="calendar">{{ t.calendar }}</mat-button-toggle>
        <mat-button-toggle value="list">{{ t.list }}</mat-button-toggle>
      </mat-button-toggle-group>
      @if (session.can('runs:create')) {
        <button actions matButton="filled" (click)="plan('')">
          <mat-icon>add</mat-icon>{{ t.newRun }}
        </button>
      }
      @if (view() === 'list') {
        <rm-run-list />
      } @else {
        <rm-run-calendar (plan)="plan($event)" />
      }
    </rm-page>
  `,
})
export class RunsPage extends Screen {
  protected readonly t = t;
  protected readonly view = queryParam('view', 'calendar');
  private readonly router = inject(Router);

  protected async plan(day: string): Promise<void> {
    const run = await this.dialogs.open(RunDialog, { day });
    if (run) await this.router.navigate(['/runs', run.id]);
  }
}
