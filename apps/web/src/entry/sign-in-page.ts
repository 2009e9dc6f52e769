import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { auth } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { load } from '../kit/core/load';
import { formOf } from '../kit/form/form-of';
import { DemoRoles } from './demo-roles';
import { enterClub } from './enter-club';
import { ENTRY_KIT } from './imports';
import { t } from './texts';

@Component({
  imports: [ENTRY_KIT, DemoRoles],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <section class="card stack">
      <h1>{{ t.signIn }}</h1>
      @if (installation.value()?.needsSetup) {
        <p class="note info">{{ t.needsSetup }}</p>
      }
      <rm-form done="" [form]="form" [save]="signIn" [action]="t.signIn">
        <rm-text
          class="wide"
          type="email"
          autocomplete="username"
          [control]="form.controls.email"
          [label]="t.email"
        />
        <rm-text
          class="wide"
          type="password"
          autocomplete="current-password"
          [control]="form.controls.password"
          [label]="t.password"
        />
      </rm-form>
    </section>
    @if (installation.value()?.demo; as demo) {
      <rm-demo-roles [demo]="demo" />
    }
  `,
})
export class SignInPage {
  private readonly api = inject(Api);
  protected readonly t = t;
  protected readonly installation = load(auth.installation, () => ({}));
  protected readonly form = formOf({ email: '', password: '' });

  protected readonly signIn = async (): Promise<void> => {
    await this.api.ask(auth.login, this.form.getRawValue());
    await enterClub(this.api);
  };
}
