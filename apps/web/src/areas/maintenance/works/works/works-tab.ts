import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PHASES, PHASE_NAMES } from '@remise/contracts/maintenance/works';
import { KIT, listOf } from '../../../../kit';
import { VehicleTab } from '../../fleet/vehicles/vehicle-tab';
import { OF_PHASE } from './phases';
import { WorkList } from './work-list';

@Component({
  imports: [KIT, WorkList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @for (part of parts; track part.phase) {
      @if ($first || part.list.value()?.total || part.list.q() || part.list.inactive()) {
        <h2>{{ names[part.phase] | say }}</h2>
        <rm-work-list ofVehicle [phase]="part.phase" [source]="part.list" />
      }
    }
  `,
})
export class WorksTab extends VehicleTab {
  protected readonly names = PHASE_NAMES;
  protected readonly parts = PHASES.filter((phase) => this.session.can(OF_PHASE[phase].list)).map(
    (phase) => ({
      phase,
      list: listOf(OF_PHASE[phase].list, () => ({ vehicleId: this.id() }), `${phase}-`),
    }),
  );
}
