import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { invitations } from '@remise/contracts/identity/invitations';
import { Api } from '../kit/core/api';
import { load } from '../kit/core/load';
import { FillPipe } from '../kit/core/pipes';
import { formOf } from '../kit/form/form-of';
import { Loading } from '../kit/page/loading';
import { Arrival } from './arrival';
import { ENTRY_KIT } from './imports';
import { t } from './texts';

@Component({
  imports: [ENTRY_KIT, FillPipe, Loading],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.accept }}</h1>
    <rm-loading [of]="invitee" />
    @if (invitee.value(); as who) {
      <p>
        {{
          (who.hasAccount ? t.joinHelp : t.acceptHelp)
            | fill: { name: who.name, club: who.clubName, email: who.email }
        }}
      </p>
      <rm-form done="" [form]="form" [save]="accept" [action]="t.accept">
        <rm-password
          class="wide"
          required
          [isNew]="!who.hasAccount"
          [control]="form.controls.password"
          [label]="t.password"
          [hint]="who.hasAccount ? '' : t.passwordHint"
        />
      </rm-form>
    } @else if (invitee.problem()) {
      <a class="link" href="/sign-in">{{ t.toSignIn }}</a>
    }
  `,
})
export class InvitationPage {
  private readonly api = inject(Api);
  private readonly arrival = inject(Arrival);
  private readonly token = location.hash.slice(1);
  protected readonly t = t;
  protected readonly invitee = load(invitations.inspect, () => ({ token: this.token }));
  protected readonly form = formOf({ password: '' });

  protected readonly accept = async (): Promise<void> => {
    const signedIn = await this.api.ask(invitations.accept, {
      ...this.form.getRawValue(),
      token: this.token,
    });
    await this.arrival.finish(signedIn, this.invitee.value()?.clubSlug);
  };
}
