import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  idDocuments,
  myIdDocuments,
  ID_KIND_NAMES,
  type IdDocument,
  type IdKind,
} from '@remise/contracts/identity/id-documents';
import { KIT, Screen, choicesOf, dialogData, formOf, none, versionOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.document ? t.edit : t.add" [form]="form" [save]="save">
      <rm-select [control]="form.controls.kind" [label]="t.kind" [choices]="kinds" />
      <rm-text [control]="form.controls.number" [label]="t.number" />
      <rm-text class="wide" [control]="form.controls.issuer" [label]="t.issuer" />
      <rm-day [control]="form.controls.issuedOn" [label]="t.issuedOn" />
      <rm-day [control]="form.controls.expiresOn" [label]="t.expiresOn" />
      <rm-file-drop
        single
        accept="image/*,application/pdf"
        [label]="scan()?.name ?? t.chooseScan"
        (chosen)="scan.set($event[0]); form.markAsDirty()"
      />
    </rm-form-dialog>
  `,
})
export class IdDocumentDialog extends Screen {
  /** Without `userId`, the document is one's own. */
  readonly data = dialogData<{ userId?: string; document?: IdDocument }>();
  protected readonly t = t;
  protected readonly kinds = choicesOf(ID_KIND_NAMES);
  protected readonly scan = signal<File | undefined>(undefined);
  protected readonly form = formOf(
    {
      kind: 'identity-card' as IdKind,
      number: '',
      issuer: '',
      issuedOn: none<string>(),
      expiresOn: none<string>(),
    },
    this.data.document,
  );
  private readonly operations = this.data.userId ? idDocuments : myIdDocuments;
  /** Kept, so that another try after a refused scan does not add the document twice. */
  private stored = this.data.document;

  readonly save = async (): Promise<IdDocument> => {
    const document = (this.stored = await this.store());
    const scan = this.scan();
    return scan ? this.api.upload(this.operations.setScan, { id: document.id }, scan) : document;
  };

  private store(): Promise<IdDocument> {
    const { userId } = this.data;
    const values = this.form.getRawValue();
    if (this.stored)
      return this.api.call(this.operations.update, { ...versionOf(this.stored), ...values });
    return userId
      ? this.api.call(idDocuments.create, { ...values, userId })
      : this.api.call(myIdDocuments.create, values);
  }
}
