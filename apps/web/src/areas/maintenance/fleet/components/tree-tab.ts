import { ChangeDetectionStrategy, Component } from '@angular/core';
import { KIT } from '../../../../kit';
import { ApplyDialog } from '../configurations/apply-dialog';
import { VehicleTab } from '../vehicles/vehicle-tab';
import { t } from './texts';
import { ComponentTree } from './tree';

@Component({
  imports: [KIT, ComponentTree],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-component-tree [holder]="{ vehicleId: id() }" [active]="!!vehicle()?.active">
      <a matButton routerLink="/components" [queryParams]="{ vehicle: id() }"
        ><mat-icon>list</mat-icon>{{ t.flat }}</a
      >
      @if (may('components:create')) {
        <button matButton (click)="apply()"><mat-icon>account_tree</mat-icon>{{ t.apply }}</button>
      }
    </rm-component-tree>
  `,
})
export class TreeTab extends VehicleTab {
  protected readonly t = t;

  protected apply(): void {
    void this.dialogs.open(ApplyDialog, { vehicleId: this.id() });
  }
}
