import { ChangeDetectionStrategy, Component } from '@angular/core';
import { certificateTypes, type CertificateType } from '@remise/contracts/identity/certificates';
import {
  KIT,
  Screen,
  amount,
  dialogData,
  formOf,
  listOf,
  none,
  type Column,
} from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.addType" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-number
        [unit]="t.months"
        [control]="form.controls.validityMonths"
        [label]="t.validity"
        [hint]="t.validityHint"
      />
      <rm-number
        [unit]="t.months"
        [control]="form.controls.renewalMonths"
        [label]="t.renewal"
        [hint]="t.renewalHint"
      />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
class TypeDialog extends Screen {
  readonly data = dialogData<CertificateType | undefined>();
  protected readonly t = t;
  protected readonly form = formOf(
    { name: '', validityMonths: none<number>(), renewalMonths: 0, description: '' },
    this.data,
  );

  readonly save = (): Promise<CertificateType> =>
    this.api.save(certificateTypes, this.data, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="t.typesHelp">
      @if (session.can(types.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.addType }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="types"
        [empty]="t.noTypes"
        [open]="session.can(types.update) ? edit : undefined"
      />
    </rm-page>
  `,
})
export class TypesPage extends Screen {
  protected readonly t = t;
  protected readonly types = certificateTypes;
  protected readonly list = listOf(certificateTypes.list);
  protected readonly columns: Column<CertificateType>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    {
      label: t.validity,
      sort: 'validityMonths',
      value: (type) => amount(type.validityMonths, t.months) || t.unlimited,
    },
    { label: t.renewal, value: (type) => amount(type.renewalMonths || null, t.months) },
    { label: t.description, minor: true, value: ({ description }) => description },
  ];

  protected readonly edit = (type?: CertificateType): Promise<unknown> =>
    this.dialogs.open(TypeDialog, type);
}
