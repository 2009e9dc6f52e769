import { ChangeDetectionStrategy, Component } from '@angular/core';
import { certificates, type Certificate } from '@remise/contracts/identity/certificates';
import { KIT, Screen, dialogData, formOf, none, versionOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data.certificate?.typeName ?? t.addCertificate"
      [form]="form"
      [save]="save"
    >
      @if (!data.certificate) {
        <rm-picker
          class="wide"
          required
          [control]="form.controls.typeId"
          [label]="t.certificate"
          [options]="types"
        />
      }
      <rm-day required [control]="form.controls.issuedOn" [label]="t.issuedOn" />
      <rm-day
        [control]="form.controls.expiresOn"
        [label]="t.expiresOn"
        [hint]="data.certificate ? t.correctionHint : t.expiryHint"
      />
      <rm-text class="wide" [control]="form.controls.number" [label]="t.number" />
      <rm-prose rows="2" [control]="form.controls.note" [label]="t.remark" />
    </rm-form-dialog>
  `,
})
export class CertificateDialog extends Screen {
  readonly data = dialogData<{ userId: string; certificate?: Certificate }>();
  protected readonly t = t;
  protected readonly types = certificates.types;
  protected readonly form = formOf(
    { typeId: '', issuedOn: this.session.today, expiresOn: none<string>(), number: '', note: '' },
    this.data.certificate,
  );

  readonly save = (): Promise<Certificate> => {
    const { userId, certificate } = this.data;
    const { typeId, ...values } = this.form.getRawValue();
    return certificate
      ? this.api.call(certificates.update, { ...versionOf(certificate), ...values })
      : this.api.call(certificates.create, {
          ...values,
          userId,
          typeId,
          expiresOn: values.expiresOn ?? undefined,
        });
  };
}
