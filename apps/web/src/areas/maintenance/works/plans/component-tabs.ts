import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { plans } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, listOf } from '../../../../kit';
import { Completions } from './completions';
import { PlanDialog } from './plan-dialog';
import { PlanList } from './plan-list';
import { t } from './texts';

@Component({
  imports: [KIT, PlanList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-plan-list scope="component" [source]="list">
      @if (session.can('components.plans:create')) {
        <button matButton="tonal" (click)="assign()"><mat-icon>add</mat-icon>{{ t.assign }}</button>
      }
    </rm-plan-list>
  `,
})
export class ComponentPlansTab extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly list = listOf(plans.component.list, () => ({ componentId: this.id() }));

  protected assign(): void {
    void this.dialogs.open(PlanDialog, { scope: 'component', subjectId: this.id() });
  }
}

@Component({
  imports: [Completions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-completions [source]="list" />',
})
export class ComponentMaintenanceTab {
  readonly id = input.required<string>();
  protected readonly list = listOf(plans.component.completions, () => ({ id: this.id() }));
}
