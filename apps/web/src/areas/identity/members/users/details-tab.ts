import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, dialogData, formOf, none, versionOf } from '../../../../kit';
import { BLANK_PERSON, PersonFacts, PersonFields } from './person';
import { t } from './texts';
import { UserPage } from './user-page';

@Component({
  imports: [KIT, PersonFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.details" [form]="form" [save]="save">
      <rm-person-fields [controls]="form.controls" />
      <rm-text [control]="form.controls.memberNumber" [label]="t.memberNumber" />
      <rm-day [control]="form.controls.joinedOn" [label]="t.joinedOn" />
    </rm-form-dialog>
  `,
})
class DetailsDialog extends Screen {
  readonly data = dialogData<User>();
  protected readonly t = t;
  protected readonly form = formOf(
    { ...BLANK_PERSON, memberNumber: '', joinedOn: none<string>() },
    this.data,
  );

  readonly save = (): Promise<User> =>
    this.api.call(users.updateDetails, { ...versionOf(this.data), ...this.form.getRawValue() });
}

@Component({
  imports: [KIT, PersonFacts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page.user.value(); as user) {
      <rm-card [heading]="t.details">
        @if (user.active && page.isManageable() && session.can('users.details:edit')) {
          <button actions matButton (click)="edit(user)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <rm-person-facts [person]="user" />
      </rm-card>
    }
  `,
})
export class DetailsTab extends Screen {
  protected readonly t = t;
  protected readonly page = inject(UserPage);

  protected edit(user: User): void {
    void this.dialogs.open(DetailsDialog, user);
  }
}
