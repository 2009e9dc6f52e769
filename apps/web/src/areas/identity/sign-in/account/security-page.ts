import { ChangeDetectionStrategy, Component } from '@angular/core';
import { account } from '@remise/contracts/identity/account';
import { auth, type SsoStart } from '@remise/contracts/identity/auth';
import { leaveForProvider } from '../../../../entry/sso-trip';
import { KIT, Screen, load } from '../../../../kit';
import { NameDialog } from './name-dialog';
import { ProofDialog } from './proof-dialog';
import { SessionsCard } from './sessions-card';
import { t } from './texts';
import { TotpCard } from './totp-card';

@Component({
  imports: [KIT, SessionsCard, TotpCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-loading [of]="security" />
      @if (security.value(); as security) {
        <div class="cards">
          <div class="stack">
            <rm-card [heading]="t.credentials">
              <p>{{ t.credentialsHelp | fill: { email: security.email } }}</p>
              <div class="row">
                <button matButton="tonal" (click)="changePassword()">{{ t.changePassword }}</button>
                @if (!session.membership.userId) {
                  <button matButton (click)="changeName()">{{ t.changeName }}</button>
                }
                @if (installation.value()?.sendsMail) {
                  <button matButton (click)="changeEmail()">{{ t.changeEmail }}</button>
                }
              </div>
            </rm-card>
            <rm-totp-card />
            @if (installation.value()?.sso; as provider) {
              <rm-card [heading]="provider">
                @for (identity of security.identities; track identity.id) {
                  <div class="row">
                    <span class="badge good">{{ t.linked }}</span>
                    <span class="grow">{{ identity.label }}</span>
                    <button matButton (click)="unlink(identity.id)">{{ t.remove }}</button>
                  </div>
                } @empty {
                  <p>{{ t.ssoHelp }}</p>
                  <div>
                    <button matButton="tonal" (click)="link(provider)">{{ t.link }}</button>
                  </div>
                }
              </rm-card>
            }
          </div>
          <rm-sessions-card />
        </div>
      }
    </rm-page>
  `,
})
export class SecurityPage extends Screen {
  protected readonly t = t;
  protected readonly security = load(account.security, () => ({}));
  protected readonly installation = load(auth.installation, () => ({}));

  protected changeName(): void {
    void this.dialogs.open(NameDialog, undefined);
  }

  protected async changePassword(): Promise<void> {
    const done = await this.dialogs.open(ProofDialog<unknown>, {
      heading: t.changePassword,
      asks: 'password',
      run: ({ currentPassword, password }) =>
        this.api.call(account.changePassword, { currentPassword, password }),
    });
    if (done) this.feedback.tell(t.saved);
  }

  protected async changeEmail(): Promise<void> {
    const done = await this.dialogs.open(ProofDialog<unknown>, {
      heading: t.changeEmail,
      asks: 'email',
      run: ({ currentPassword, email }) =>
        this.api.call(account.changeEmail, { currentPassword, email }),
    });
    if (done) this.feedback.tell(t.linkSent);
  }

  protected async link(heading: string): Promise<void> {
    const start = await this.dialogs.open(ProofDialog<SsoStart>, {
      heading,
      run: ({ currentPassword }) => this.api.ask(account.startLink, { currentPassword }),
    });
    if (start) leaveForProvider(start, 'link', location.pathname);
  }

  protected unlink(id: string): void {
    void this.feedback.run(this.api.call(account.unlink, { id }));
  }
}
