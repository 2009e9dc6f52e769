import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dutyTemplates, type DutyTemplate } from '@remise/contracts/operations/duty-templates';
import { formatSpan } from '@remise/contracts/operations/run-times';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { TemplateDialog } from './template-dialog';
import { t } from './texts';

function summaryOf({ duties }: DutyTemplate): string {
  const lines = duties.map(({ functionName, trainee, startTime, endTime }) =>
    [functionName, trainee && `(${t.trainee})`, formatSpan(startTime, endTime)]
      .filter(Boolean)
      .join(' '),
  );
  return lines.join(', ');
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(templates.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.newTemplate }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="templates"
        [empty]="t.noTemplates"
        [open]="session.can(templates.update) ? edit : undefined"
      />
    </rm-page>
  `,
})
export class TemplatesPage extends Screen {
  protected readonly t = t;
  protected readonly templates = dutyTemplates;
  protected readonly list = listOf(dutyTemplates.list);
  protected readonly columns: Column<DutyTemplate>[] = [
    { label: t.name, sort: 'name', value: (template) => template.name },
    { label: t.duties, value: summaryOf },
  ];

  protected readonly edit = (template?: DutyTemplate): Promise<unknown> =>
    this.dialogs.open(TemplateDialog, template, 700);
}
