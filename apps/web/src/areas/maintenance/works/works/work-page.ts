import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { formatDuration } from '@remise/contracts';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import {
  PHASES,
  PHASE_NAMES,
  workPhotos,
  workflow,
  type Work,
} from '@remise/contracts/maintenance/works';
import { KIT, Screen, load, versionOf } from '../../../../kit';
import { WorkChecklistsCard } from '../../checklists/work-checklists-card';
import { CORRECTING, VoidDialog } from '../../corrections';
import { EffortCard } from '../work-records/effort-card';
import { NotesCard } from '../work-records/notes-card';
import { PartsCard } from '../work-records/parts-card';
import { variantOf } from '../../fleet/workshop/address';
import { CorrectionDialog } from './correction-dialog';
import { OF_PHASE, assigneesOf, periodOf } from './phases';
import { PlanWorkDialog } from './plan-dialog';
import { StatusDialog, type StatusCommand } from './status-dialog';
import { t } from './texts';
import { WorkBadges } from './work-badges';
import { WorkDialog } from './work-dialog';
import { WorkHistory } from './work-history';

@Component({
  imports: [
    KIT,
    MatProgressBar,
    EffortCard,
    NotesCard,
    PartsCard,
    WorkBadges,
    WorkChecklistsCard,
    WorkHistory,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './work-page.html',
})
export class WorkPage extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly correcting = CORRECTING;
  protected readonly phases = OF_PHASE;
  protected readonly names = PHASE_NAMES;
  protected readonly photos = workPhotos;
  protected readonly format = {
    due: formatDuePoint,
    hours: formatDuration,
    period: periodOf,
    assignees: assigneesOf,
  };
  protected readonly work = load(OF_PHASE[variantOf(PHASES)].get, () => ({ id: this.id() }));

  protected mayEdit({ active, voided, phase }: Work): boolean {
    return active && !voided && this.session.can(`works.${phase}:edit`);
  }

  /** Deactivating a blocking work would lift its block. */
  protected mayLift({ active, blocking }: Work): boolean {
    return !active || !blocking || this.session.can(workflow.close);
  }

  protected voidWork(work: Work): void {
    void this.dialogs.open(VoidDialog, {
      name: work.title,
      effect: work.ruleId ? t.completionGoes : t.reportGoes,
      send: (reason) => this.api.call(workflow.void, { ...versionOf(work), reason }),
    });
  }

  protected edit(work: Work): void {
    void (work.phase === 'closed'
      ? this.dialogs.open(CorrectionDialog, work)
      : this.dialogs.open(WorkDialog, work));
  }

  protected plan(work: Work): void {
    void this.dialogs.open(PlanWorkDialog, work);
  }

  protected step(work: Work, command: StatusCommand): void {
    void this.dialogs.open(StatusDialog, { work, command });
  }
}
