import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import {
  TEMPLATE_OWNERS,
  checklistTemplates,
  type ChecklistTemplateHead,
} from '@remise/contracts/maintenance/checklist-templates';
import { KIT, Screen, listOf, type Column } from '../../../kit';
import { variantOf } from '../fleet/workshop/address';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [link]="link"
      [lifecycle]="templates"
      [empty]="owner === 'club' ? t.noTemplates : t.noSystemTemplates"
    >
      @if (session.can(templates.create)) {
        <a matButton="filled" [routerLink]="link({ id: 'new' })"
          ><mat-icon>add</mat-icon>{{ t.newTemplate }}</a
        >
      }
    </rm-list>
  `,
})
export class TemplatesTab extends Screen {
  protected readonly t = t;
  protected readonly owner = variantOf(TEMPLATE_OWNERS);
  protected readonly templates = checklistTemplates[this.owner];
  protected readonly list = listOf(this.templates.list);
  protected readonly link = ({ id }: { id: string }): string =>
    `/checklist-templates/${this.owner}/${id}`;
  protected readonly columns: Column<ChecklistTemplateHead>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.description, minor: true, value: ({ description }) => description },
    { label: t.points, numeric: true, value: ({ pointCount }) => pointCount },
    {
      label: t.changed,
      sort: 'updatedAt',
      minor: true,
      value: ({ updatedAt }) => formatInstant(updatedAt, this.session.club.timeZone),
    },
  ];
}
