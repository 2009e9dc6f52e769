import { ChangeDetectionStrategy, Component } from '@angular/core';
import { plans } from '@remise/contracts/maintenance/plans';
import { KIT, filled, listOf } from '../../../../kit';
import { VehicleTab } from '../../fleet/vehicles/vehicle-tab';
import { Completions } from './completions';
import { PlanDialog } from './plan-dialog';
import { PlanList } from './plan-list';
import { t } from './texts';
import { MaintenanceFileDialog, ReportEventDialog } from './vehicle-dialogs';

@Component({
  imports: [KIT, Completions, PlanList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-plan-list scope="vehicle" [source]="own">
      @if (may('vehicles.maintenance:create')) {
        <button matButton="tonal" (click)="assign()"><mat-icon>add</mat-icon>{{ t.assign }}</button>
      }
      @if (may('vehicles.maintenance:edit')) {
        <button matButton (click)="reportEvent()">
          <mat-icon>bolt</mat-icon>{{ t.reportEvent }}
        </button>
      }
      <button matButton (click)="print()"><mat-icon>picture_as_pdf</mat-icon>{{ t.file }}</button>
    </rm-plan-list>
    @if (ofComponents.value()?.total || ofComponents.q()) {
      <h2>{{ t.ofComponents }}</h2>
      <rm-plan-list [source]="ofComponents" />
    }
    <h2>{{ t.completions }}</h2>
    <rm-completions [source]="done" />
  `,
})
export class VehicleMaintenanceTab extends VehicleTab {
  protected readonly t = t;
  protected readonly own = listOf(plans.vehicle.list, () => ({ vehicleId: this.id() }));
  protected readonly ofComponents = listOf(
    plans.component.list,
    () => (this.session.can(plans.component.list) ? { vehicleId: this.id() } : undefined),
    'components-',
  );
  protected readonly done = listOf(plans.vehicle.completions, () => ({ id: this.id() }), 'done-');

  protected assign(): void {
    void this.dialogs.open(PlanDialog, { scope: 'vehicle', subjectId: this.id() });
  }

  protected async reportEvent(): Promise<void> {
    const outcome = await this.dialogs.open(ReportEventDialog, { vehicleId: this.id() });
    if (outcome) this.feedback.tell(filled(t.eventWorks, { count: outcome.workIds.length }));
  }

  protected print(): void {
    void this.dialogs.open(MaintenanceFileDialog, { id: this.id() }, 380);
  }
}
