import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  appointmentTemplates,
  type AppointmentTemplate,
} from '@remise/contracts/maintenance/appointments';
import { KIT, Screen, listOf, type Column } from '../../../kit';
import { AppointmentDialog, rightToUse } from './appointment-dialog';
import { TemplateDialog } from './template-dialog';
import { repeatOf, t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(templates.create)) {
        <button actions matButton="filled" (click)="open()">
          <mat-icon>add</mat-icon>{{ t.newTemplate }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [open]="session.can(templates.update) ? open : undefined"
        [lifecycle]="templates"
        [empty]="t.noTemplates"
      >
        <ng-template rmCell="actions" [of]="list" let-row>
          @if (row.active && session.can(rightToUse(row))) {
            <button matIconButton [attr.aria-label]="t.use" [matTooltip]="t.use" (click)="use(row)">
              <mat-icon>edit_calendar</mat-icon>
            </button>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class TemplatesPage extends Screen {
  protected readonly t = t;
  protected readonly templates = appointmentTemplates;
  protected readonly rightToUse = rightToUse;
  protected readonly list = listOf(appointmentTemplates.list);
  protected readonly columns: Column<AppointmentTemplate>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.repeat, value: repeatOf },
    { label: t.time, minor: true, value: ({ time }) => time },
    { label: t.action, value: ({ actionName }) => actionName },
  ];
  protected readonly open = (template?: AppointmentTemplate): unknown =>
    this.dialogs.open(TemplateDialog, template);
  protected readonly use = (template: AppointmentTemplate): unknown =>
    this.dialogs.open(AppointmentDialog, { template });
}
