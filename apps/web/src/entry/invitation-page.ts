import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { invitations } from '@remise/contracts/identity/invitations';
import { Api } from '../kit/core/api';
import { formOf } from '../kit/form/form-of';
import { enterClub } from './enter-club';
import { ENTRY_KIT } from './imports';
import { t } from './texts';

@Component({
  imports: [ENTRY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.accept }}</h1>
    <p>{{ t.acceptHelp }}</p>
    <rm-form done="" [form]="form" [save]="accept" [action]="t.accept">
      <rm-text
        class="wide"
        required
        type="password"
        autocomplete="new-password"
        [control]="form.controls.password"
        [label]="t.password"
        [hint]="t.passwordHint"
      />
    </rm-form>
  `,
})
export class InvitationPage {
  private readonly api = inject(Api);
  protected readonly t = t;
  protected readonly form = formOf({ password: '' });

  protected readonly accept = async (): Promise<void> => {
    await this.api.call(invitations.accept, {
      ...this.form.getRawValue(),
      token: location.hash.slice(1),
    });
    await enterClub(this.api);
  };
}
