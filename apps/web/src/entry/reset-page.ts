import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { account } from '@remise/contracts/identity/account';
import { auth } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { load } from '../kit/core/load';
import { formOf } from '../kit/form/form-of';
import { ENTRY_KIT } from './imports';
import { t } from './texts';

/** Asks for a reset link; opened from that link, it sets the new password. */
@Component({
  imports: [ENTRY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.newPassword }}</h1>
    @if (isDone()) {
      <p class="note good" role="status">{{ token ? t.passwordSet : t.linkSent }}</p>
    } @else if (token) {
      <rm-form done="" [form]="form" [save]="save">
        <rm-password
          class="wide"
          required
          isNew
          [control]="form.controls.password"
          [label]="t.password"
          [hint]="t.passwordHint"
        />
      </rm-form>
    } @else if (installation.value()?.sendsMail) {
      <rm-form done="" [form]="form" [save]="save" [action]="t.sendLink">
        <rm-text
          class="wide"
          required
          type="email"
          autocomplete="username"
          [control]="form.controls.email"
          [label]="t.email"
        />
      </rm-form>
    } @else if (installation.value()) {
      <p class="note info">{{ t.noMail }}</p>
    }
    <a class="link" href="/sign-in">{{ t.toSignIn }}</a>
  `,
})
export class ResetPage {
  private readonly api = inject(Api);
  protected readonly t = t;
  protected readonly token = location.hash.slice(1);
  protected readonly installation = load(auth.installation, () => ({}));
  protected readonly form = formOf({
    email: (history.state as { email?: string } | null)?.email ?? '',
    password: '',
  });
  protected readonly isDone = signal(false);

  protected readonly save = async (): Promise<void> => {
    const { email, password } = this.form.getRawValue();
    await (this.token
      ? this.api.ask(account.reset, { token: this.token, password })
      : this.api.ask(account.requestReset, { email }));
    this.isDone.set(true);
  };
}
