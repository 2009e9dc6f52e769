import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { releases, type Release } from '@remise/contracts/maintenance/releases';
import { SERVICE_STATE_NAMES } from '@remise/contracts/maintenance/vehicles';
import { KIT, listOf, say, type Column } from '../../../kit';
import { VehicleTab } from '../vehicles/vehicle-tab';
import { StepDialog, type Command } from './step-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cards' },
  templateUrl: './release-tab.html',
  styleUrl: '../workshop/timeline.scss',
})
export class ReleaseTab extends VehicleTab {
  protected readonly t = t;
  protected readonly releases = releases;
  protected readonly steps = LOG_KIND_NAMES;
  protected readonly states = SERVICE_STATE_NAMES;
  protected readonly order = ['out-of-service', 'released', 'in-service'] as const;
  protected readonly tones = { 'out-of-service': 'bad', released: 'warn', 'in-service': 'good' };
  protected readonly list = listOf(releases.list, () => ({ vehicleId: this.id() }));
  protected readonly exported: Column<Release>[] = [
    { label: t.day, value: ({ day }) => formatDay(day) },
    { label: t.status, value: ({ step }) => say(LOG_KIND_NAMES[step]) },
    { label: t.name, value: ({ signerName }) => signerName },
    { label: t.remark, value: ({ remark }) => remark },
    { label: t.restrictions, value: ({ restrictions }) => restrictions },
  ];

  protected sign(command: Command, heading = t.commands[command]): void {
    const restrictions = this.list.value()?.items[0]?.restrictions ?? '';
    void this.dialogs.open(StepDialog, { command, heading, vehicleId: this.id(), restrictions });
  }
}
