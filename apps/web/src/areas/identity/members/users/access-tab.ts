import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { invitations } from '@remise/contracts/identity/invitations';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, versionOf } from '../../../../kit';
import { SecretDialog } from '../../secret-dialog';
import { SelectionDialog } from '../../selection-dialog';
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
          @let hasMoved = !!user.signInEmail && !!user.email && user.signInEmail !== user.email;
          @if (user.signInEmail) {
            <rm-fact [label]="t.signInAddress" [value]="user.signInEmail" />
          }
          @if (hasMoved && user.active) {
            <p class="note info">{{ t.otherAddress | fill: { email: user.email ?? '' } }}</p>
          }
          @if (user.accountId && user.invitedUntil) {
            <p>{{ t.invitedHelp | fill: { until: (user.invitedUntil | instant) } }}</p>
          }
          <div class="row">
            @if (mayChange && (!user.accountId || hasMoved)) {
              <button matButton="tonal" (click)="invite(user)">
                <mat-icon>send</mat-icon
                >{{
                  user.invitedUntil || user.invitationFailed || hasMoved ? t.inviteAgain : t.invite
                }}
              </button>
            }
            @if (user.accountId && page.isManageable() && session.can(users.unlink)) {
              <button matButton (click)="unlink(user)">
                <mat-icon>link_off</mat-icon>{{ t.unlink }}
              </button>
            }
          </div>
        </rm-card>
      </div>
    }
  `,
})
export class AccessTab extends Screen {
  protected readonly t = t;
  protected readonly users = users;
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

  protected async unlink(user: User): Promise<void> {
    if (await this.dialogs.confirm({ heading: t.unlink, text: t.unlinkHelp, action: t.unlink }))
      await this.feedback.run(this.api.call(users.unlink, versionOf(user)));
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
