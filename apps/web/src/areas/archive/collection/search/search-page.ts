import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { archiveSearch } from '@remise/contracts/archive/search';
import { KIT, listOf, load, queryParam } from '../../../../kit';
import { FacetList } from './facet-list';
import { Gallery } from './gallery';
import { t } from './texts';

const FACETS = ['kind', 'decade', 'vehicleId', 'tag'] as const;

@Component({
  imports: [KIT, FacetList, Gallery],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (holder.value(); as holder) {
        <p class="note row">
          <span class="grow"
            >{{ t.within }}
            <a class="link" [routerLink]="'/archive/items/' + holder.id">{{
              holder.title
            }}</a></span
          >
          <button matButton (click)="chosen.parentId.set('')">{{ t.wholeArchive }}</button>
        </p>
      }
      <div class="row">
        <rm-search-box [label]="t.words" [value]="list.q()" (searched)="list.q.set($event)" />
        <rm-filter [label]="t.order" [param]="list.sort" [choices]="orders" />
        <button
          matButton="outlined"
          class="toggle"
          [attr.aria-expanded]="isUnfolded()"
          (click)="isUnfolded.set(!isUnfolded())"
        >
          <mat-icon>filter_list</mat-icon>{{ t.filters }}
        </button>
        @if (isFiltered()) {
          <button matButton (click)="clear()">{{ t.clear }}</button>
        }
        @if (hits(); as hits) {
          <span class="muted" role="status">{{
            t.count | fill: { total: (hits.total | amount) }
          }}</span>
        }
        <span class="grow"></span>
        <rm-export-button [source]="list" importsAs="archive" />
      </div>
      <div class="with-panel">
        <aside class="panel card" [class.folded]="!isUnfolded()" [attr.aria-label]="t.filters">
          @for (facet of facets; track facet) {
            @let values = hits()?.facets?.[facet];
            @if (values?.length) {
              <rm-facet-list
                [heading]="t[facet]"
                [values]="values ?? []"
                [chosen]="chosen[facet]"
              />
            }
          }
        </aside>
        <rm-gallery [source]="list" [empty]="t.nothing" />
      </div>
    </rm-page>
  `,
  styleUrl: '../../side-panel.scss',
  styles:
    '@media (width < 800px) { .folded { display: none } } @media (width >= 800px) { .toggle { display: none } }',
})
export class SearchPage {
  protected readonly t = t;
  protected readonly facets = FACETS;
  protected readonly orders = [
    { id: 'firstDay', name: t.oldest },
    { id: '-firstDay', name: t.newest },
    { id: 'title', name: t.title },
  ];
  protected readonly chosen = {
    kind: queryParam('kind', ''),
    decade: queryParam('decade', ''),
    vehicleId: queryParam('vehicleId', ''),
    tag: queryParam('tag', ''),
    parentId: queryParam('parentId', ''),
  };
  protected readonly holder = load(archiveSearch.get, () =>
    this.chosen.parentId() ? { id: this.chosen.parentId() } : undefined,
  );
  protected readonly isUnfolded = signal(false);
  protected readonly isFiltered = computed(() =>
    Object.values(this.chosen).some((param) => param()),
  );
  protected readonly list = listOf(archiveSearch.list, () =>
    Object.fromEntries(
      Object.entries(this.chosen).map(([name, param]) => [name, param() || undefined]),
    ),
  );
  protected readonly hits = this.list.value;

  protected clear(): void {
    for (const param of Object.values(this.chosen)) param.set('');
  }
}
