import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { plans, type Plan } from '@remise/contracts/maintenance/plans';
import type { Scope } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, formOf, none, dialogData } from '../../../../kit';
import { t } from './texts';

/** Assigns a rule to a subject, or corrects where a plan counts from. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="plan?.ruleName ?? t.assign" [form]="form" [save]="save">
      @if (!plan) {
        <rm-picker
          class="wide"
          required
          [control]="form.controls.ruleId"
          [label]="t.rule"
          [options]="rules"
          [filter]="{ scope: data.scope }"
        />
      }
      @if (plan) {
        <div class="wide stack tight">
          <rm-fact [label]="t.lastDoneOn" [value]="plan.lastDoneOn | day" />
          <rm-fact [label]="t.dueAt" [value]="formatDuePoint(plan)" />
        </div>
      }
      <p class="muted">{{ plan ? t.changeHint : t.startHint }}</p>
      <rm-day [control]="form.controls.lastDoneOn" [label]="t.lastDoneOn" />
      @if (!plan || plan.dueOn !== null) {
        <rm-day [control]="form.controls.dueOn" [label]="t.dueOn" />
      }
      @if (!plan || plan.dueMetres !== null) {
        <rm-number unit="km" [control]="form.controls.lastKm" [label]="t.lastKm" />
      }
      @if (!plan || plan.dueMinutes !== null) {
        <rm-number unit="h" [control]="form.controls.lastHours" [label]="t.lastHours" />
      }
    </rm-form-dialog>
  `,
})
export class PlanDialog extends Screen {
  readonly data = dialogData<Plan | { scope: Scope; subjectId: string }>();
  protected readonly t = t;
  protected readonly formatDuePoint = formatDuePoint;
  protected readonly plan = 'id' in this.data ? this.data : undefined;
  protected readonly rules = pickers[`${this.data.scope}PlanRules`];
  protected readonly form = formOf({
    ruleId: '',
    lastDoneOn: none<string>(),
    dueOn: none<string>(),
    lastKm: none<number>(),
    lastHours: none<number>(),
  });

  readonly save = (): Promise<Plan> => {
    const [data, { ruleId, ...start }] = [this.data, this.form.getRawValue()];
    return 'id' in data
      ? this.api.call(plans[data.scope].update, { id: data.id, version: data.version, ...start })
      : this.api.call(plans[data.scope].create, { ruleId, subjectId: data.subjectId, ...start });
  };
}
