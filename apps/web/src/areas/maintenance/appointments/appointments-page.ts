import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { LIMITS } from '@remise/contracts';
import {
  agenda,
  appointmentTemplates,
  type AppointmentTemplate,
} from '@remise/contracts/maintenance/appointments';
import { KIT, Screen, load } from '../../../kit';
import { AppointmentDialog, rightToUse } from './appointment-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <ng-container actions>
        @if (templates().length > 0) {
          <button matButton="outlined" [matMenuTriggerFor]="menu">{{ t.fromTemplate }}</button>
        }
        @if (session.can('appointments:create') || session.can('appointments.automated:create')) {
          <button matButton="filled" (click)="add()">
            <mat-icon>add</mat-icon>{{ t.newAppointment }}
          </button>
        }
      </ng-container>
      @if (failed.value()?.total; as count) {
        <p class="note bad">
          <a routerLink="/executed-appointments" [queryParams]="{ outcome: 'failed' }">{{
            t.failures | fill: { count }
          }}</a>
        </p>
      }
      <rm-tabs />
    </rm-page>
    <mat-menu #menu>
      @for (template of templates(); track template.id) {
        <button mat-menu-item (click)="add(template)">{{ template.title }}</button>
      }
    </mat-menu>
  `,
})
export class AppointmentsPage extends Screen {
  protected readonly t = t;
  protected readonly failed = load(agenda.executed, () =>
    this.session.can(agenda.executed) && this.session.can(agenda.retry)
      ? { outcome: 'failed' as const, limit: 1 }
      : undefined,
  );
  private readonly all = load(appointmentTemplates.list, () =>
    this.session.can(appointmentTemplates.list) ? { limit: LIMITS.pageRows } : undefined,
  );
  protected readonly templates = computed(
    () =>
      this.all.value()?.items.filter((template) => this.session.can(rightToUse(template))) ?? [],
  );
  protected readonly add = (template?: AppointmentTemplate): unknown =>
    this.dialogs.open(AppointmentDialog, { template });
}
