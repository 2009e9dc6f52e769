import { ChangeDetectionStrategy, Component } from '@angular/core';
import { defaultRoles } from '@remise/authz';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, formOf } from '../../../../kit';
import { roleChoices } from './role-choices';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.firstName" [label]="t.firstName" />
      <rm-text required [control]="form.controls.lastName" [label]="t.lastName" />
      <rm-text
        type="email"
        [control]="form.controls.email"
        [label]="t.email"
        [hint]="t.emailHint"
      />
      <rm-text type="tel" [control]="form.controls.mobile" [label]="t.mobile" />
      <rm-select
        class="wide"
        multiple
        required
        [control]="form.controls.roles"
        [label]="t.roles"
        [hint]="t.rolesHint"
        [choices]="roles.all()"
      />
    </rm-form-dialog>
  `,
})
export class NewUserDialog extends Screen {
  protected readonly t = t;
  protected readonly roles = roleChoices();
  protected readonly form = formOf({
    firstName: '',
    lastName: '',
    email: '',
    mobile: '',
    roles: defaultRoles(this.session.membership),
  });

  readonly save = (): Promise<User> => this.api.call(users.create, this.form.getRawValue());
}
