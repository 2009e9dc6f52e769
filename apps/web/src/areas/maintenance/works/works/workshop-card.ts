import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { STOCK_KINDS, stock } from '@remise/contracts/maintenance/stock';
import { works } from '@remise/contracts/maintenance/works';
import { DISPLAY_KIT, Session, load } from '../../../../kit/display';
import { linkTo } from './phases';
import { t } from './texts';

/** For the start page: one's own planned works, and stock that has run low. */
@Component({
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.workshop">
      @if (session.can('works.open:create')) {
        <a actions matButton routerLink="/works/report">{{ t.report }}</a>
      }
      @for (work of mine.value()?.items; track work.id) {
        <div class="line">
          <div class="grow">
            <a class="link" [routerLink]="link(work)">{{ work.title }}</a>
            <p class="muted small">{{ work.vehicleName }}</p>
          </div>
          <span class="muted small">{{ work.plannedFrom | day }}</span>
        </div>
      } @empty {
        <p class="muted">{{ t.nothingAssigned }}</p>
      }
      @for (shelf of shelves; track shelf.kind) {
        @if (shelf.low.value()?.total; as count) {
          <a class="note warn" [routerLink]="'/' + shelf.kind" [queryParams]="{ low: true }">{{
            t.low[shelf.kind] | fill: { count }
          }}</a>
        }
      }
    </rm-card>
  `,
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class WorkshopCard {
  protected readonly session = inject(Session);
  protected readonly t = t;
  protected readonly link = linkTo;
  protected readonly mine = load(works.listPlanned, () =>
    this.session.can(works.listPlanned) ? { mine: true, limit: 5 } : undefined,
  );
  protected readonly shelves = STOCK_KINDS.filter((kind) => this.session.can(stock[kind].move)).map(
    (kind) => ({
      kind,
      low: load(stock[kind].list, () => ({ low: true, limit: 1 })),
    }),
  );
}
