import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { availability, type VehicleAvailability } from '@remise/contracts/maintenance/availability';
import { vehiclePictures } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, filled, listOf, load, say, type Column } from '../../../../kit';
import { VehicleDrawing } from '../../../operations/planning/consist/vehicle-drawing';
import { dayFilter } from '../workshop/address';
import { Readiness } from './readiness';
import { t } from './texts';

@Component({
  imports: [KIT, Readiness, VehicleDrawing],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="summary()">
      <div class="row">
        <rm-search-box [value]="list.q()" (searched)="list.q.set($event)" />
        <rm-day class="filter" [control]="from.control" [label]="t.from" />
        <rm-day class="filter" [control]="to.control" [label]="t.to" />
        <span class="grow"></span>
        <rm-export-button [source]="list" [columns]="exported" />
      </div>
      <rm-loading [of]="list" />
      @if (list.value()?.total === 0) {
        <rm-empty icon="train" [text]="t.empty" />
      }
      <div class="fleet">
        @for (vehicle of list.value()?.items; track vehicle.id) {
          <section class="card stack tight" [class.blocked]="!vehicle.canRun">
            <div class="picture">
              @if (vehicle.pictureId; as id) {
                <img
                  alt=""
                  loading="lazy"
                  [src]="api.url(pictures.content, { ownerId: vehicle.id, id, thumbnail: true })"
                />
              } @else {
                <rm-vehicle-drawing [kind]="vehicle.kind ?? 'other'" />
              }
            </div>
            <h2>
              <a class="link" [routerLink]="['/vehicles', vehicle.id]">{{ vehicle.name }}</a>
            </h2>
            <rm-readiness [of]="vehicle" />
            @for (hindrance of vehicle.hindrances; track $index) {
              <a class="small muted" [routerLink]="hindrance.link">{{ hindrance.text | say }}</a>
            }
          </section>
        }
      </div>
      <rm-pager [source]="list" />
    </rm-page>
  `,
  styles: `
    .fleet {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 230px), 1fr));
      gap: 16px;
    }
    .blocked {
      border-color: var(--rm-bad);
    }
    .picture {
      display: flex;
      align-items: end;
      height: 72px;
    }
    img {
      height: 100%;
      border-radius: 8px;
    }
    rm-vehicle-drawing {
      width: 140px;
    }
  `,
})
export class FleetPage extends Screen {
  protected readonly t = t;
  protected readonly pictures = vehiclePictures.operations;
  protected readonly from = dayFilter('from');
  protected readonly to = dayFilter('to');
  protected readonly list = listOf(availability.list, () => ({
    from: this.from.day(),
    to: this.to.day(),
  }));
  protected readonly exported: Column<VehicleAvailability>[] = [
    { label: t.name, value: ({ name }) => name },
    { label: t.ready, value: ({ canRun }) => (canRun ? t.yes : t.no) },
    {
      label: t.remark,
      value: ({ hindrances }) => hindrances.map(({ text }) => say(text)).join('\n'),
    },
  ];
  private readonly count = load(availability.count, () => ({
    q: this.list.q() || undefined,
    from: this.from.day(),
    to: this.to.day(),
  }));
  protected readonly summary = computed(() => {
    const count = this.count.value();
    return count && filled(t.summary, { ready: count.canRun, total: count.total });
  });
}
