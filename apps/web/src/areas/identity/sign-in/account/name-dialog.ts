import { ChangeDetectionStrategy, Component } from '@angular/core';
import { account } from '@remise/contracts/identity/account';
import { KIT, Screen, formOf } from '../../../../kit';
import { t } from './texts';

/** For a SuperAdmin who is no user of the club, and so has no personal data in which to change it. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.changeName" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
    </rm-form-dialog>
  `,
})
export class NameDialog extends Screen {
  protected readonly t = t;
  protected readonly form = formOf({ name: this.session.me.name });

  readonly save = async (): Promise<void> => {
    await this.api.call(account.rename, this.form.getRawValue());
    await this.session.refresh();
  };
}
