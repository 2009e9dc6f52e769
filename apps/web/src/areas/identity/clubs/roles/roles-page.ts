import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { roles } from '@remise/contracts/identity/roles';
import { KIT, Screen, clubUrl } from '../../../../kit';
import { roleChoices } from '../../members/users/role-choices';
import { t } from './texts';

@Component({
  imports: [KIT, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <button actions matButton [matMenuTriggerFor]="files">
        <mat-icon>download</mat-icon>{{ t.export }}
      </button>
      <button actions matButton [matMenuTriggerFor]="views">
        <mat-icon>visibility</mat-icon>{{ t.viewAs }}
      </button>
      <rm-tabs />
    </rm-page>
    <mat-menu #files>
      <button mat-menu-item (click)="export('pdf')">PDF</button>
      <button mat-menu-item (click)="export('csv')">CSV</button>
    </mat-menu>
    <mat-menu #views>
      @for (choice of choices.all(); track choice.id) {
        <button mat-menu-item (click)="viewAs(choice.id)">{{ choice.name }}</button>
      }
    </mat-menu>
  `,
})
export class RolesPage extends Screen {
  /** The tabs read it from here. */
  readonly choices = roleChoices();
  protected readonly t = t;

  protected export(format: 'csv' | 'pdf'): void {
    void this.feedback.download(roles.export, { format });
  }

  protected async viewAs(role: number): Promise<void> {
    if (await this.feedback.run(this.api.ask(roles.viewAs, { role })))
      location.assign(clubUrl(this.session.club.slug));
  }
}
