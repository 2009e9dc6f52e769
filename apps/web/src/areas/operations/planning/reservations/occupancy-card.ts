import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  TRAVEL_CLASSES,
  TRAVEL_CLASS_NAMES,
  type Occupancy,
} from '@remise/contracts/operations/reservations';
import { trainLabel } from '@remise/contracts/operations/trains';
import { LANGUAGE, KIT } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-occupancy',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let all = occupancy();
    <rm-card [heading]="t.occupancy">
      <span actions class="row">
        <span class="badge">{{ t.booked }}: {{ all.booked }}</span>
        @if (all.waiting) {
          <span class="badge warn">{{ t.waiting }}: {{ all.waiting }}</span>
        }
        @if (all.overbooked) {
          <span class="badge bad">{{ t.overbooked | fill: { count: all.overbooked } }}</span>
        }
      </span>
      @if (hasNoSeats()) {
        <p class="muted">{{ t.noSeats }}</p>
      } @else if (all.sections.length > 0) {
        <div class="sections">
          @for (section of blocks(); track $index) {
            <div class="stack tight">
              <h3 class="small">{{ section.heading }}</h3>
              @for (use of section.classes; track use.travelClass) {
                <div class="use small" [class.over]="use.overbooked">
                  <span>{{ classes[use.travelClass] | say }}</span>
                  <span class="bar"
                    ><span
                      [style.width.%]="(100 * use.booked) / (use.seats + use.overbooked)"
                    ></span
                  ></span>
                  <span class="numeric">{{ use.booked }} / {{ use.seats }}</span>
                </div>
              }
            </div>
          }
        </div>
      }
    </rm-card>
  `,
  styles: `
    .sections {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
      gap: 16px 28px;
    }
    .use {
      display: grid;
      grid-template-columns: 5em 1fr 4.6em;
      align-items: center;
      gap: 6px;
    }
    .bar {
      display: flex;
      height: 8px;
      overflow: hidden;
      border-radius: 4px;
      background: var(--mat-sys-surface-container-highest);
    }
    .bar span {
      background: var(--mat-sys-primary);
    }
    .over {
      color: var(--rm-bad);
    }
    .over .bar span {
      background: var(--rm-bad);
    }
  `,
})
export class OccupancyCard {
  readonly occupancy = input.required<Occupancy>();
  protected readonly t = t;
  protected readonly classes = TRAVEL_CLASS_NAMES;
  /** One train is shown by its sections; several, each by its tightest section in each class. */
  protected readonly blocks = computed(() => {
    const { sections, trains } = this.occupancy();
    if (trains.length < 2)
      return sections.map(({ fromName, toName, classes }) => ({
        heading: `${fromName} – ${toName}`,
        classes,
      }));
    return trains.map((train) => {
      const uses = sections.flatMap(({ trainId, classes }) =>
        trainId === train.id ? classes : [],
      );
      const tightestFirst = uses.toSorted((a, b) => a.seats - a.booked - (b.seats - b.booked));
      return {
        heading: trainLabel(train, LANGUAGE) + (train.cancelled ? ` · ${t.trainCancelled}` : ''),
        classes: TRAVEL_CLASSES.flatMap(
          (wanted) => tightestFirst.find(({ travelClass }) => travelClass === wanted) ?? [],
        ),
      };
    });
  });
  protected readonly hasNoSeats = computed(() => {
    const { sections } = this.occupancy();
    return sections.length > 0 && sections.every(({ classes }) => classes.length === 0);
  });
}
