import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { isOutsider, mayKeepRecordsOf, ungrantable } from '@remise/authz';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, filled, load, versionOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="user" />
    @if (user.value(); as user) {
      <rm-page back="/users" [heading]="name()">
        @if (!user.active) {
          <span badges class="badge warn">{{ user.anonymised ? t.anonymised : t.inactive }}</span>
        }
        <div actions class="row">
          <rm-history-button [of]="id()" />
          @if (session.can(users.export)) {
            <button matButton (click)="feedback.download(users.export, { id: user.id })">
              <mat-icon>download</mat-icon>{{ t.export }}
            </button>
          }
          @if (isManageable() && !user.anonymised) {
            @if (!user.active && session.can(users.anonymise, user)) {
              <button matButton (click)="anonymise(user)">
                <mat-icon>person_off</mat-icon>{{ t.anonymise }}
              </button>
            }
            <rm-lifecycle-button [record]="user" [lifecycle]="users" />
          }
        </div>
        <rm-tabs />
      </rm-page>
    }
  `,
})
export class UserPage extends Screen {
  readonly id = input.required<string>();
  /** The tabs read these from here. */
  readonly user = load(users.get, () => ({ id: this.id() }));
  private readonly held = computed(() => this.user.value()?.roles ?? []);
  readonly isManageable = computed(
    () => ungrantable(this.session.membership, this.held()).length === 0,
  );
  readonly showsRecords = computed(() => {
    const { membership } = this.session;
    return !isOutsider(membership) || this.isManageable() || this.id() === membership.userId;
  });
  readonly keepsRecords = computed(
    () =>
      this.user.value()?.active === true && mayKeepRecordsOf(this.session.membership, this.held()),
  );

  protected readonly t = t;
  protected readonly users = users;
  protected readonly name = computed(
    () => `${this.user.value()?.firstName} ${this.user.value()?.lastName}`,
  );

  protected async anonymise(user: User): Promise<void> {
    const heading = filled(t.anonymiseQuestion, { name: this.name() });
    if (await this.dialogs.confirm({ heading, text: t.anonymiseHelp, action: t.anonymise }))
      await this.feedback.run(this.api.call(users.anonymise, versionOf(user)), t.anonymised);
  }
}
