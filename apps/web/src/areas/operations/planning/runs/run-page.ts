import {
  ChangeDetectionStrategy,
  Component,
  computed,
  forwardRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { Router } from '@angular/router';
import { RUN_KIND_NAMES, allows, type RunCommand } from '@remise/contracts/operations/run-names';
import { formatRunSpan } from '@remise/contracts/operations/run-times';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, filled, load, say, versionOf } from '../../../../kit';
import { UntoldNote } from '../../dispatch/telling/untold-note';
import { withWeekday } from '../times/day-names';
import { Faults, RunStatusBadge, VerdictBadge } from './badges';
import { CancelDialog } from './cancel-dialog';
import { CopyDialog } from './copy-dialog';
import { runLifecycle } from './deactivate-dialog';
import { ReasonDialog } from './reason-dialog';
import { ShownRun } from './shown-run';
import { t } from './texts';
import { ChangeDialog } from '../../season/changes/change-dialog';

const FIRST_FINDINGS = 4;

@Component({
  imports: [KIT, MatMenuModule, Faults, RunStatusBadge, UntoldNote, VerdictBadge],
  providers: [{ provide: ShownRun, useExisting: forwardRef(() => RunPage) }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './run-page.html',
  styles: '.card { padding: 14px 20px } .link { align-self: start; margin-left: 28px }',
})
export class RunPage extends Screen implements ShownRun {
  readonly id = input.required<string>();
  /** The tabs read it from here. */
  readonly run = load(runs.get, () => ({ id: this.id() }));

  protected readonly t = t;
  protected readonly runs = runs;
  protected readonly lifecycle = runLifecycle(this.dialogs);
  protected readonly showsAll = signal(false);
  protected readonly findings = computed(
    () => this.run.value()?.findings.slice(0, this.showsAll() ? undefined : FIRST_FINDINGS) ?? [],
  );
  private readonly router = inject(Router);

  protected summaryOf(run: Run): string {
    const parts = [withWeekday(run.day), formatRunSpan(run)];
    return [...parts, say(RUN_KIND_NAMES[run.kind])].filter(Boolean).join(' · ');
  }

  protected may(run: Run, command: RunCommand): boolean {
    return run.active && allows(run.status, command) && this.session.can('runs:edit');
  }

  protected async confirm(run: Run): Promise<void> {
    if (run.verdict !== 'ready') await this.dialogs.open(ReasonDialog, run);
    else await this.feedback.run(this.api.call(runs.confirm, versionOf(run)), t.confirmed);
  }

  protected change(run: Run): void {
    void this.dialogs.open(ChangeDialog, { runs: [run] }, 720);
  }

  protected callOff(run: Run): void {
    void this.dialogs.open(CancelDialog, run);
  }

  protected redraft(run: Run): void {
    void this.feedback.run(this.api.call(runs.redraft, versionOf(run)), t.saved);
  }

  protected async copy(run: Run): Promise<void> {
    const [first, ...more] = (await this.dialogs.open(CopyDialog, run))?.items ?? [];
    if (!first) return;
    this.feedback.tell(filled(t.copied, { count: more.length + 1 }));
    await (more.length === 0
      ? this.router.navigate(['/runs', first.id])
      : this.router.navigate(['/runs'], { queryParams: { month: first.day.slice(0, 7) } }));
  }
}
