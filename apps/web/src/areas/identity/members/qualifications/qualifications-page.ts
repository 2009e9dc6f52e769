import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LIMITS } from '@remise/contracts';
import { qualifications, type Qualification } from '@remise/contracts/identity/qualifications';
import { KIT, Screen, dialogData, formOf, listOf, load, type Column } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.addQualification" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-select
        class="wide"
        multiple
        required
        [control]="form.controls.certificateTypeIds"
        [label]="t.neededCertificates"
        [choices]="types.value()?.items"
      />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
class QualificationDialog extends Screen {
  readonly data = dialogData<Qualification | undefined>();
  protected readonly t = t;
  protected readonly types = load(qualifications.types, () => ({ limit: LIMITS.pageRows }));
  protected readonly form = formOf(
    { name: '', certificateTypeIds: [] as string[], description: '' },
    this.data,
  );

  readonly save = (): Promise<Qualification> =>
    this.api.save(qualifications, this.data, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(operations.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.addQualification }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="operations"
        [empty]="t.noQualifications"
        [open]="session.can(operations.update) ? edit : undefined"
      />
    </rm-page>
  `,
})
export class QualificationsPage extends Screen {
  protected readonly t = t;
  protected readonly operations = qualifications;
  protected readonly list = listOf(qualifications.list);
  protected readonly columns: Column<Qualification>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.neededCertificates, value: (row) => row.certificateTypeNames.join(', ') },
    { label: t.description, minor: true, value: ({ description }) => description },
  ];

  protected readonly edit = (row?: Qualification): Promise<unknown> =>
    this.dialogs.open(QualificationDialog, row);
}
