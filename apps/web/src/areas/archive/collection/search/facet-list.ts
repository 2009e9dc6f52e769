import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { Hits } from '@remise/contracts/archive/search';
import { KIT, type QueryParam } from '../../../../kit';
import { t } from './texts';

const SHOWN_AT_FIRST = 12;

/** The values of one filter with their counts. A long list unfolds on request. */
@Component({
  selector: 'rm-facet-list',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="panel">
      <h2>{{ heading() }}</h2>
      @for (value of shown(); track value.id) {
        @let isChosen = chosen()() === value.id;
        <button [attr.aria-pressed]="isChosen" (click)="chosen().set(isChosen ? '' : value.id)">
          <span class="grow">{{ value.name }}</span><span class="muted small">{{
            value.count | amount
          }}</span>
        </button>
      }
      @if (shown().length < values().length) {
        <button class="muted" (click)="showsAll.set(true)">
          <mat-icon>expand_more</mat-icon>{{ t.showAll | fill: { count: values().length } }}
        </button>
      }
    </div>
  `,
  styleUrl: '../../side-panel.scss',
  styles: '.panel { padding: 0 }',
})
export class FacetList {
  readonly heading = input.required<string>();
  readonly values = input.required<Hits['facets']['tag']>();
  readonly chosen = input.required<QueryParam<string>>();

  protected readonly t = t;
  protected readonly showsAll = signal(false);
  protected readonly shown = computed(() =>
    this.values().filter(
      ({ id }, index) => this.showsAll() || index < SHOWN_AT_FIRST || id === this.chosen()(),
    ),
  );
}
