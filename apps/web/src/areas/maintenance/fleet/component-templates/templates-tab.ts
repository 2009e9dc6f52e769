import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LEVELS, templates, type Template } from '@remise/contracts/maintenance/templates';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { variantOf } from '../workshop/address';
import { TemplateDialog } from './template-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="session.can(operations.update) ? open : undefined"
      [lifecycle]="operations"
      [empty]="t.empty"
    >
      @if (session.can(operations.create)) {
        <button matButton="filled" (click)="open()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      } @else {
        <span class="muted small">{{ t.keptByAssociation }}</span>
      }
    </rm-list>
  `,
})
export class TemplatesTab extends Screen {
  private readonly level = variantOf(LEVELS);
  protected readonly t = t;
  protected readonly operations = templates[this.level];
  protected readonly list = listOf(this.operations.list);
  protected readonly columns: Column<Template>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.critical, value: ({ safetyCritical }) => (safetyCritical ? t.yes : '') },
    { label: t.description, value: ({ description }) => description },
  ];
  protected readonly open = (template?: Template): unknown =>
    this.dialogs.open(TemplateDialog, { level: this.level, template });
}
