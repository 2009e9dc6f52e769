import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import {
  checklistDocuments,
  type ChecklistDocument,
} from '@remise/contracts/maintenance/checklists';
import { KIT, Screen, listOf, type Column, type SendFile } from '../../../kit';
import { DocumentDialog } from './document-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="download"
      [lifecycle]="documents"
      [empty]="t.noDocuments"
    >
      <ng-template rmCell="actions" [of]="list" let-row>
        @if (row.active && session.can(documents.update)) {
          <button
            matIconButton
            [attr.aria-label]="t.edit"
            [matTooltip]="t.edit"
            (click)="edit(row)"
          >
            <mat-icon>edit</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
    @if (session.can(documents.add)) {
      <rm-uploads [label]="t.upload" [send]="send" />
    }
  `,
})
export class DocumentsTab extends Screen {
  protected readonly t = t;
  protected readonly documents = checklistDocuments;
  protected readonly list = listOf(checklistDocuments.list);
  protected readonly columns: Column<ChecklistDocument>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.vehicle, sort: 'vehicleName', value: ({ vehicleName }) => vehicleName },
    {
      label: t.filed,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
  ];
  protected readonly download = ({ id }: ChecklistDocument): unknown =>
    this.feedback.download(checklistDocuments.content, { id });
  protected readonly edit = (document: ChecklistDocument): unknown =>
    this.dialogs.open(DocumentDialog, document);
  protected readonly send: SendFile = (file, progress) =>
    this.api.upload(checklistDocuments.add, {}, file, progress);
}
