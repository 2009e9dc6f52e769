import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { releases, type Release } from '@remise/contracts/maintenance/releases';
import { SERVICE_STATE_NAMES } from '@remise/contracts/maintenance/vehicles';
import { KIT, listOf, say, versionOf, type Column } from '../../../../kit';
import { CORRECTIONS, marked } from '../../corrections';
import { VehicleTab } from '../../fleet/vehicles/vehicle-tab';
import { StepCorrectionDialog } from './step-correction-dialog';
import { StepDialog, type Command } from './step-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cards' },
  templateUrl: './release-tab.html',
  styleUrl: '../../fleet/workshop/timeline.scss',
})
export class ReleaseTab extends VehicleTab {
  protected readonly t = t;
  protected readonly releases = releases;
  protected readonly steps = LOG_KIND_NAMES;
  protected readonly states = SERVICE_STATE_NAMES;
  protected readonly order = ['out-of-service', 'released', 'in-service'] as const;
  protected readonly tones = { 'out-of-service': 'bad', released: 'warn', 'in-service': 'good' };
  protected readonly list = listOf(releases.list, () => ({
    vehicleId: this.id(),
    withVoided: true,
  }));
  protected readonly nameOf = (release: Release): string =>
    marked(release, say(LOG_KIND_NAMES[release.step]));
  protected readonly exported: Column<Release>[] = [
    { label: t.day, value: ({ day }) => formatDay(day) },
    { label: t.status, value: this.nameOf },
    { label: t.name, value: ({ signerName }) => signerName },
    { label: t.remark, value: ({ remark }) => remark },
    { label: t.restrictions, value: ({ restrictions }) => restrictions },
  ];

  protected readonly correct = (release: Release): unknown =>
    this.dialogs.open(StepCorrectionDialog, release);

  protected readonly voidBy = (release: Release, reason: string): Promise<Release> =>
    this.api.call(releases.void, { vehicleId: this.id(), ...versionOf(release), reason });

  protected sign(command: Command, heading = t.commands[command]): void {
    const restrictions = this.list.value()?.items.find(({ voided }) => !voided)?.restrictions ?? '';
    void this.dialogs.open(StepDialog, { command, heading, vehicleId: this.id(), restrictions });
  }
}
