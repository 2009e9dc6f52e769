import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Router } from '@angular/router';
import { auth } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { load } from '../kit/core/load';
import { FillPipe } from '../kit/core/pipes';
import { Feedback } from '../kit/feedback/feedback';
import { formOf } from '../kit/form/form-of';
import { Arrival } from './arrival';
import { DemoRoles } from './demo-roles';
import { ENTRY_KIT } from './imports';
import { leaveForProvider } from './sso-trip';
import { t } from './texts';

@Component({
  imports: [ENTRY_KIT, DemoRoles, FillPipe, MatButton],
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
        <rm-password class="wide" [control]="form.controls.password" [label]="t.password" />
        <a actions class="link" href="/reset" (click)="forget($event)">{{ t.forgotten }}</a>
      </rm-form>
      @if (installation.value()?.sso; as name) {
        <button matButton="outlined" (click)="useProvider()">
          {{ t.signInWith | fill: { name } }}
        </button>
      }
    </section>
    @if (installation.value()?.demo; as demo) {
      <rm-demo-roles [demo]="demo" />
    }
  `,
})
export class SignInPage {
  private readonly api = inject(Api);
  private readonly arrival = inject(Arrival);
  private readonly router = inject(Router);
  private readonly feedback = inject(Feedback);
  protected readonly t = t;
  protected readonly installation = load(auth.installation, () => ({}));
  protected readonly form = formOf({ email: '', password: '' });

  protected readonly signIn = async (): Promise<void> => {
    await this.arrival.finish(await this.api.ask(auth.login, this.form.getRawValue()));
  };

  /** The address goes along in the history's state, where no server's log sees it. */
  protected forget(click: Event): void {
    click.preventDefault();
    void this.router.navigateByUrl('/reset', { state: { email: this.form.controls.email.value } });
  }

  protected async useProvider(): Promise<void> {
    const start = await this.feedback.run(this.api.ask(auth.startSso, {}));
    if (start)
      leaveForProvider(start, 'sign-in', new URLSearchParams(location.search).get('next') ?? '');
  }
}
