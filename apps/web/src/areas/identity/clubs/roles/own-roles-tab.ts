import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MEMBER } from '@remise/authz';
import { ownRoles, type OwnRole } from '@remise/contracts/identity/roles';
import {
  KIT,
  Screen,
  dialogData,
  formOf,
  listOf,
  versionOf,
  type Choice,
  type Column,
} from '../../../../kit';
import { RolesPage } from './roles-page';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.role?.name ?? t.copy" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      @if (!data.role) {
        <rm-select
          class="wide"
          [control]="form.controls.copyOf"
          [label]="t.copyOf"
          [hint]="t.copyHint"
          [choices]="data.choices"
        />
      }
    </rm-form-dialog>
  `,
})
class OwnRoleDialog extends Screen {
  readonly data = dialogData<{ role?: OwnRole; choices: Choice[] }>();
  protected readonly t = t;
  protected readonly form = formOf({ name: '', copyOf: MEMBER }, this.data.role);

  readonly save = (): Promise<OwnRole> => {
    const { name, copyOf } = this.form.getRawValue();
    return this.data.role
      ? this.api.call(ownRoles.update, { ...versionOf(this.data.role), name })
      : this.api.call(ownRoles.create, { name, copyOf });
  };
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [lifecycle]="ownRoles"
      [empty]="t.noOwnRoles"
      [open]="edit"
    >
      <button matButton="filled" (click)="edit()">
        <mat-icon>content_copy</mat-icon>{{ t.copy }}
      </button>
      <ng-template rmCell="actions" [of]="list" let-own>
        @if (own.active) {
          <a matButton routerLink="/roles/matrix" [queryParams]="{ role: own.role }">{{
            t.rights
          }}</a>
        }
      </ng-template>
    </rm-list>
  `,
})
export class OwnRolesTab extends Screen {
  private readonly choices = inject(RolesPage).choices;
  protected readonly t = t;
  protected readonly ownRoles = ownRoles;
  protected readonly list = listOf(ownRoles.list);
  protected readonly columns: Column<OwnRole>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.number, sort: 'role', value: ({ role }) => role },
    { label: t.copyOf, value: ({ copyOf }) => this.choices.nameOf(copyOf) },
  ];

  protected readonly edit = (role?: OwnRole): Promise<unknown> =>
    this.dialogs.open(OwnRoleDialog, { role, choices: this.choices.all() });
}
