import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import {
  TIME_UNIT_NAMES,
  rules,
  type Rule,
  type Scope,
  type TimeUnit,
} from '@remise/contracts/maintenance/rules';
import {
  KIT,
  Screen,
  choicesOf,
  dialogData,
  formOf,
  none,
  versionOf,
  zeroIfEmpty,
} from '../../../../kit';
import { t } from './texts';

const MARGINS = {
  leadDays: 30,
  leadKm: 0,
  leadHours: 0,
  toleranceDays: 0,
  toleranceKm: 0,
  toleranceHours: 0,
};

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './rule-dialog.html',
  styles: `
    .measure {
      display: grid;
      grid-template-columns: repeat(4, minmax(0, 1fr));
      align-items: start;
      gap: 12px;
    }
    .measure > :first-child:nth-last-child(3) {
      grid-column: span 2;
    }
    @media (width < 700px) {
      .measure {
        grid-template-columns: repeat(2, minmax(0, 1fr));
        margin-bottom: 8px;
      }
    }
  `,
})
export class RuleDialog extends Screen {
  readonly data = dialogData<{ scope: Scope; rule?: Rule }>();
  protected readonly t = t;
  protected readonly units = choicesOf(TIME_UNIT_NAMES);
  protected readonly others =
    this.data.scope === 'vehicle'
      ? { options: pickers.vehicleRuleRules, filter: {} }
      : { options: pickers.componentRuleRules, filter: { scope: 'component' } };
  protected readonly checklists = pickers[`${this.data.scope}RuleChecklists`];
  protected readonly form = formOf(
    {
      name: '',
      instructions: '',
      every: none<number>(),
      unit: 'months' as TimeUnit,
      everyKm: none<number>(),
      everyHours: none<number>(),
      ...MARGINS,
      fixed: false,
      blocksWhenOverdue: true,
      checklistTemplateId: none<string>(),
      coveredRuleIds: [] as string[],
    },
    this.data.rule,
  );

  readonly save = (): Promise<Rule> => {
    const { scope, rule } = this.data;
    const values = zeroIfEmpty(
      this.form.getRawValue(),
      Object.keys(MARGINS) as (keyof typeof MARGINS)[],
    );
    return rule
      ? this.api.call(rules[scope].update, { ...versionOf(rule), ...values })
      : this.api.call(rules[scope].create, values);
  };
}
