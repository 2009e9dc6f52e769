import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { invitations } from '@remise/contracts/identity/invitations';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, versionOf } from '../../../kit';
import { SecretDialog } from '../secret-dialog';
import { SelectionDialog } from '../selection-dialog';
import { roleChoices } from './role-choices';
import { signInState } from './sign-in-state';
import { t } from './texts';
import { UserPage } from './user-page';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page.user.value(); as user) {
      @let mayChange = user.active && page.isManageable() && session.can('users:edit');
      @let state = signInState(user);
      <div class="cards">
        <rm-card [heading]="t.roles">
          @if (mayChange) {
            <button actions matButton (click)="changeRoles(user)">
              <mat-icon>edit</mat-icon>{{ t.changeRoles }}
            </button>
          }
          <div class="row">
            @for (role of user.roles; track role) {
              <span class="badge info">{{ roles.nameOf(role) }}</span>
            }
          </div>
          @if (!page.isManageable() && session.can('users:edit')) {
            <p class="muted">{{ t.outranked }}</p>
          }
          @if (session.can('roles:view')) {
            <a class="link" routerLink="/roles/why" [queryParams]="{ user: user.id }">{{
              t.why
            }}</a>
          }
        </rm-card>
        <rm-card [heading]="t.signIn">
          <span actions class="badge" [class]="state.tone">{{ state.name }}</span>
          @if (user.active) {
            <p>{{ state.help | fill: { until: (user.invitedUntil | instant) } }}</p>
          }
          @if (mayChange && !user.accountId) {
            <div>
              <button matButton="tonal" (click)="invite(user)">
                <mat-icon>send</mat-icon>{{ user.invitedUntil ? t.inviteAgain : t.invite }}
              </button>
            </div>
          }
        </rm-card>
      </div>
    }
  `,
})
export class AccessTab extends Screen {
  protected readonly t = t;
  protected readonly page = inject(UserPage);
  protected readonly roles = roleChoices();
  protected readonly signInState = signInState;

  protected changeRoles(user: User): void {
    void this.dialogs.open(SelectionDialog<number>, {
      heading: t.changeRoles,
      hint: t.rolesHint,
      choices: this.roles.all,
      chosen: user.roles,
      save: (roles) => this.api.call(users.setRoles, { ...versionOf(user), roles }),
    });
  }

  protected async invite({ id }: User): Promise<void> {
    const invitation = await this.feedback.run(this.api.call(invitations.create, { id }));
    if (invitation?.mail === 'queued') this.feedback.tell(t.mailed);
    else if (invitation)
      await this.dialogs.open(SecretDialog, {
        heading: t.link,
        text: t.linkHelp,
        secret: invitation.link,
      });
  }
}
