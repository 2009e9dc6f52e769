import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DUE_STATE_NAMES, due, type DueState } from '@remise/contracts/maintenance/plans';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, load, listOf, queryParam, choicesOf } from '../../../../kit';
import { chosen } from '../../fleet/workshop/address';
import { PlanList } from './plan-list';
import { PlansToCheck } from './plans-to-check';
import { t } from './texts';

@Component({
  imports: [KIT, PlanList, PlansToCheck],
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-plans-to-check />
    <rm-plan-list [source]="list">
      <rm-filter [label]="t.atLeast" [param]="state" [choices]="states" />
      <rm-filter [label]="t.vehicle" [param]="vehicle" [choices]="vehicles.value()?.items" />
      @if (rule()) {
        <button matButton="tonal" (click)="rule.set(null)">
          {{ list.value()?.items?.[0]?.ruleName ?? t.rule
          }}<mat-icon iconPositionEnd>close</mat-icon>
        </button>
      }
    </rm-plan-list>
  `,
})
export class DueTab extends Screen {
  protected readonly t = t;
  protected readonly states = choicesOf(DUE_STATE_NAMES).slice(1);
  protected readonly state = queryParam<DueState | ''>('state', '');
  protected readonly vehicle = queryParam('vehicle', '');
  protected readonly rule = queryParam('rule', '');
  protected readonly vehicles = load(vehicles.list, () =>
    this.session.can(vehicles.list) ? { limit: 200 } : undefined,
  );
  protected readonly list = listOf(due.list, () => ({
    atLeast: chosen(this.state),
    vehicleId: chosen(this.vehicle),
    ruleId: chosen(this.rule),
  }));
}
