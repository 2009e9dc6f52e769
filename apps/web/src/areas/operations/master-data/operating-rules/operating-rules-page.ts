import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatMinutes } from '@remise/contracts';
import {
  ROUNDING_NAMES,
  operatingRules,
  type OperatingRules,
} from '@remise/contracts/operations/operating-rules';
import { KIT, Screen, load } from '../../../../kit';
import { OperatingRulesDialog } from './operating-rules-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="loaded" />
    @if (loaded.value(); as rules) {
      <rm-page>
        @if (session.can('club:edit')) {
          <button actions matButton="filled" (click)="edit(rules)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <p class="note info">{{ t.confirm }}</p>
        <div class="cards">
          <rm-card [heading]="t.brakes">
            <rm-fact [label]="t.rounding" [value]="roundings[rules.rounding] | say" />
            <rm-fact [label]="t.steps + ' R'" [value]="rules.stepsR.join(', ')" />
            <rm-fact [label]="t.steps + ' A'" [value]="rules.stepsA.join(', ')" />
            <rm-fact [label]="t.steps + ' D'" [value]="rules.stepsD.join(', ')" />
          </rm-card>
          <rm-card [heading]="t.roster">
            <rm-fact [label]="t.maxShift" [value]="hours(rules.maxShiftMinutes) + ' h'" />
            <rm-fact [label]="t.minRest" [value]="hours(rules.minRestMinutes) + ' h'" />
            <p class="small muted">{{ t.onlyWarns }}</p>
            <rm-fact [label]="t.publicRoster" [value]="rules.publicRoster ? t.yes : t.no" />
            <rm-fact [label]="t.selfSignUp" [value]="rules.selfSignUp ? t.selfSignUpHint : t.no" />
          </rm-card>
        </div>
      </rm-page>
    }
  `,
})
export class OperatingRulesPage extends Screen {
  protected readonly t = t;
  protected readonly roundings = ROUNDING_NAMES;
  protected readonly hours = formatMinutes;
  protected readonly loaded = load(operatingRules.get, () => ({}));

  protected edit(rules: OperatingRules): void {
    void this.dialogs.open(OperatingRulesDialog, rules);
  }
}
