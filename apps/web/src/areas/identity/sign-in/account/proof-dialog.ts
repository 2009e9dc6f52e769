import { ChangeDetectionStrategy, Component } from '@angular/core';
import { KIT, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

interface Proof<Result> {
  readonly heading: string;
  /** The new value that is asked for beside the current password. */
  readonly asks?: 'password' | 'email';
  readonly run: (
    values: Record<'currentPassword' | 'password' | 'email', string>,
  ) => Promise<Result>;
}

/** Asks for the current password before a change to the account. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.heading" [form]="form" [save]="save" [action]="t.goOn">
      <rm-password
        class="wide"
        required
        [control]="form.controls.currentPassword"
        [label]="t.currentPassword"
      />
      @if (data.asks === 'password') {
        <rm-password
          class="wide"
          required
          isNew
          [control]="form.controls.password"
          [label]="t.newPassword"
          [hint]="t.newPasswordHint"
        />
      } @else if (data.asks === 'email') {
        <rm-text
          class="wide"
          required
          type="email"
          [control]="form.controls.email"
          [label]="t.newEmail"
        />
      }
    </rm-form-dialog>
  `,
})
export class ProofDialog<Result> {
  readonly data = dialogData<Proof<Result>>();
  protected readonly t = t;
  protected readonly form = formOf({ currentPassword: '', password: '', email: '' });

  readonly save = (): Promise<Result> => this.data.run(this.form.getRawValue());
}
