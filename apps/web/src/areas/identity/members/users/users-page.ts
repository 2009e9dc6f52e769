import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router } from '@angular/router';
import { users, type ListedUser } from '@remise/contracts/identity/users';
import { KIT, Screen, listOf, queryParam, type Column } from '../../../../kit';
import { NewUserDialog } from './new-user-dialog';
import { roleChoices } from './role-choices';
import { signInState } from './sign-in-state';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(users.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        importsAs="people"
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="users"
        [empty]="t.empty"
      >
        <rm-filter [label]="t.role" [param]="role" [choices]="filters()" />
        <ng-template rmCell="signIn" [of]="list" let-user>
          <span class="badge" [class]="signInState(user).tone">{{ signInState(user).name }}</span>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class UsersPage extends Screen {
  private readonly router = inject(Router);
  private readonly roles = roleChoices();
  protected readonly t = t;
  protected readonly users = users;
  protected readonly signInState = signInState;
  protected readonly role = queryParam('role', '');
  protected readonly filters = computed(() =>
    this.roles.all().map(({ id, name }) => ({ id: String(id), name })),
  );
  protected readonly list = listOf(users.list, () => ({ role: Number(this.role()) || undefined }));
  protected readonly link = ({ id }: { id: string }): string => `/users/${id}`;
  private readonly details: Column<ListedUser>[] = [
    { label: t.email, minor: true, value: (user) => user.email },
    { label: t.phone, value: (user) => user.mobile || user.phone },
  ];
  protected readonly columns: Column<ListedUser>[] = [
    { label: t.name, sort: 'name', value: (user) => `${user.firstName} ${user.lastName}` },
    { label: t.roles, value: (user) => user.roles.map(this.roles.nameOf).join(', ') },
    ...(this.session.can('users.details:view') ? this.details : []),
    { label: t.signIn, cell: 'signIn', value: (user) => signInState(user).name },
  ];

  protected async add(): Promise<void> {
    const user = await this.dialogs.open(NewUserDialog, undefined);
    if (user) await this.router.navigateByUrl(this.link(user));
  }
}
