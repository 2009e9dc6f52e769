import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { LIMITS } from '@remise/contracts';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { users, type User } from '@remise/contracts/identity/users';
import { KIT, Screen, load, versionOf } from '../../../../kit';
import { HeldFunctions } from '../qualifications/held-functions';
import { SelectionDialog } from '../../selection-dialog';
import { t } from './texts';
import { UserPage } from './user-page';

@Component({
  imports: [KIT, HeldFunctions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.functions">
      @if (mayAssign() && page.user.value(); as user) {
        <button actions matButton (click)="assign(user)">
          <mat-icon>edit</mat-icon>{{ t.assign }}
        </button>
      }
      <rm-held-functions [of]="held" />
    </rm-card>
  `,
})
export class FunctionsTab extends Screen {
  protected readonly t = t;
  protected readonly page = inject(UserPage);
  protected readonly held = load(qualifications.functionsOf, () => ({ id: this.page.id() }));
  protected readonly mayAssign = computed(
    () => this.page.keepsRecords() && this.session.can(users.setFunctions),
  );
  private readonly offered = load(users.functions, () =>
    this.mayAssign() ? { limit: LIMITS.pageRows } : undefined,
  );

  protected assign(user: User): void {
    void this.dialogs.open(SelectionDialog<string>, {
      heading: t.assign,
      choices: computed(() => this.offered.value()?.items),
      chosen: user.functionIds ?? [],
      save: (functionIds) => this.api.call(users.setFunctions, { ...versionOf(user), functionIds }),
    });
  }
}
