import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatMinutes } from '@remise/contracts';
import {
  type MinimumCrew,
  type NamedOperatingRules,
  ROUNDING_NAMES,
  operatingRules,
} from '@remise/contracts/operations/operating-rules';
import { VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, load } from '../../../../kit';
import { OperatingRulesDialog } from './operating-rules-dialog';
import { t } from './texts';
import { RuleTablesDialog } from './rule-tables-dialog';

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
          <rm-card [heading]="t.minimumCrews">
            @if (session.can('club:edit')) {
              <button actions matButton (click)="editTable(rules, 'minimumCrews')">
                {{ t.editTable }}
              </button>
            }
            @for (crew of rules.minimumCrews; track $index) {
              <rm-fact [label]="kinds[crew.traction] | say" [value]="crewOf(rules, crew)" />
            }
            <p class="small muted">{{ t.minimumText }}</p>
          </rm-card>
          <rm-card [heading]="t.partialRatios">
            @if (session.can('club:edit')) {
              <button actions matButton (click)="editTable(rules, 'partialRatios')">
                {{ t.editTable }}
              </button>
            }
            @for (row of rules.partialRatios; track $index) {
              <rm-fact
                [label]="t.upToGradient + ' ' + (row.gradientPermille | amount: '‰')"
                [value]="row.ratio | amount: '%'"
              />
            }
            <p class="small muted">{{ t.partialText }}</p>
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

  protected readonly kinds = VEHICLE_KIND_NAMES;

  protected edit({ functions, ...rules }: NamedOperatingRules): void {
    void this.dialogs.open(OperatingRulesDialog, rules);
  }

  protected editTable(rules: NamedOperatingRules, table: 'minimumCrews' | 'partialRatios'): void {
    void this.dialogs.open(RuleTablesDialog, { rules, table });
  }

  protected crewOf(
    { functions }: NamedOperatingRules,
    { functionId, count, perEngine }: MinimumCrew,
  ): string {
    const name = functions.find(({ id }) => id === functionId)?.name ?? '';
    return `${count} × ${name}${perEngine ? ` · ${t.perEngine}` : ''}`;
  }
}
