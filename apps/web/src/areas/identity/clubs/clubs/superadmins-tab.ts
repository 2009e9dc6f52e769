import { ChangeDetectionStrategy, Component } from '@angular/core';
import { association, type Superadmin } from '@remise/contracts/identity/association';
import { KIT, Screen, filled, formOf, listOf, type Column } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.appoint" [form]="form" [save]="save">
      <rm-text
        class="wide"
        required
        type="email"
        [control]="form.controls.email"
        [label]="t.email"
        [hint]="t.appointHelp"
      />
    </rm-form-dialog>
  `,
})
class AppointDialog extends Screen {
  protected readonly t = t;
  protected readonly form = formOf({ email: '' });

  readonly save = (): Promise<Superadmin> =>
    this.api.call(association.appoint, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list [source]="list" [columns]="columns" [empty]="t.nothing">
      <button matButton="filled" (click)="appoint()">
        <mat-icon>add</mat-icon>{{ t.appoint }}
      </button>
      <ng-template rmCell="actions" [of]="list" let-one>
        <button matButton (click)="dismiss(one)">{{ t.dismiss }}</button>
      </ng-template>
    </rm-list>
  `,
})
export class SuperadminsTab extends Screen {
  protected readonly t = t;
  protected readonly list = listOf(association.superadmins);
  protected readonly columns: Column<Superadmin>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.email, sort: 'email', value: ({ email }) => email },
  ];

  protected appoint(): void {
    void this.dialogs.open(AppointDialog, undefined);
  }

  protected async dismiss({ id, name }: Superadmin): Promise<void> {
    if (
      await this.dialogs.confirm({
        heading: filled(t.dismissQuestion, { name }),
        action: t.dismiss,
      })
    )
      await this.feedback.run(this.api.call(association.dismiss, { id }));
  }
}
