import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInterval } from '@remise/contracts/maintenance/formats';
import { SCOPES, rules, type Rule } from '@remise/contracts/maintenance/rules';
import { KIT, LANGUAGE, Screen, filled, listOf, type Column } from '../../../../kit';
import { variantOf } from '../../fleet/workshop/address';
import { AssignDialog } from './assign-dialog';
import { RuleDialog } from './rule-dialog';
import { t } from './texts';

function intervalOf(rule: Rule): string {
  const spans = formatInterval(rule, LANGUAGE).replaceAll('·', t.or);
  return spans === '' ? t.onlyEvents : spans + (rule.fixed ? ` · ${t.fixed}` : '');
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let mayEdit = session.can(operations.update);
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="mayEdit ? open : undefined"
      [lifecycle]="operations"
      [empty]="t.empty"
    >
      @if (session.can(operations.create)) {
        <button matButton="filled" (click)="open()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      }
      <ng-template rmCell="assigned" [of]="list" let-rule>
        <a routerLink="/due/list" [queryParams]="{ rule: rule.id }">{{ rule.assigned }}</a>
      </ng-template>
      <ng-template rmCell="actions" [of]="list" let-rule>
        @if (mayEdit && rule.active) {
          <button
            matIconButton
            [attr.aria-label]="t.assign + ': ' + rule.name"
            [matTooltip]="t.assign"
            (click)="assign(rule)"
          >
            <mat-icon>playlist_add</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class RulesTab extends Screen {
  private readonly scope = variantOf(SCOPES);
  protected readonly t = t;
  protected readonly operations = rules[this.scope];
  protected readonly list = listOf(this.operations.list);
  protected readonly columns: Column<Rule>[] = [
    { label: t.rule, sort: 'name', value: ({ name }) => name },
    { label: t.interval, value: intervalOf },
    {
      label: t.covers,
      minor: true,
      value: ({ coveredRules }) => coveredRules.map(({ name }) => name).join(', '),
    },
    {
      label: t.assigned,
      sort: 'assigned',
      numeric: true,
      cell: 'assigned',
      value: ({ assigned }) => assigned,
    },
  ];
  protected readonly open = (rule?: Rule): unknown =>
    this.dialogs.open(RuleDialog, { scope: this.scope, rule }, 720);

  protected async assign(rule: Rule): Promise<void> {
    const outcome = await this.dialogs.open(AssignDialog, rule);
    if (outcome) this.feedback.tell(filled(t.newlyAssigned, outcome));
  }
}
