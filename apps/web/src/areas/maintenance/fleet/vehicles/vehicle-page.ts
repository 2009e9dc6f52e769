import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { availability } from '@remise/contracts/maintenance/availability';
import { vehiclePapers } from '@remise/contracts/maintenance/releases';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, load } from '../../../../kit';
import { Readiness } from './readiness';
import { t } from './texts';

@Component({
  imports: [KIT, MatMenuModule, Readiness],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="vehicle" />
    @if (vehicle.value(); as vehicle) {
      @let today = availability.value()?.items?.[0];
      <rm-page back="/vehicles" [heading]="vehicle.name">
        @if (!vehicle.active) {
          <span badges class="badge warn">{{ t.inactive }}</span>
        } @else if (today) {
          <rm-readiness badges [of]="today" />
        }
        <ng-container actions>
          <rm-history-button [of]="id()" />
          <rm-lifecycle-button [record]="vehicle" [lifecycle]="vehicles" />
          @if (session.can(papers.dataSheet)) {
            <button matButton [matMenuTriggerFor]="prints">
              <mat-icon>print</mat-icon>{{ t.print }}
            </button>
          }
          @if (vehicle.active && session.can('works.open:create')) {
            <a matButton="filled" routerLink="report"
              ><mat-icon>report_problem</mat-icon>{{ t.report }}</a
            >
          }
        </ng-container>
        <mat-menu #prints>
          <button mat-menu-item (click)="feedback.download(papers.dataSheet, { id: id() })">
            {{ t.dataSheet }}
          </button>
          <button mat-menu-item (click)="feedback.download(papers.label, { id: id() })">
            {{ t.label }}
          </button>
        </mat-menu>
        @if (today?.hindrances?.length) {
          <div class="note" [class]="today?.canRun ? 'warn' : 'bad'">
            <div class="stack tight">
              @for (hindrance of today?.hindrances; track $index) {
                <a [routerLink]="hindrance.link">{{ hindrance.text | say }}</a>
              }
            </div>
          </div>
        }
        <rm-tabs />
      </rm-page>
    }
  `,
})
export class VehiclePage extends Screen {
  readonly id = input.required<string>();
  /** The tabs read it from here. */
  readonly vehicle = load(vehicles.get, () => ({ id: this.id() }));
  protected readonly availability = load(availability.list, () => ({ vehicleIds: [this.id()] }));
  protected readonly t = t;
  protected readonly vehicles = vehicles;
  protected readonly papers = vehiclePapers;
}
