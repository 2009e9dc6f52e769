import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { published } from '@remise/contracts/archive/published';
import { Api, KIT, listOf } from '../../../../kit';
import { t } from '../../collection/search/texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="list.value()?.clubName">
      @if (list.value()) {
        <a actions matButton [href]="feed"><mat-icon>rss_feed</mat-icon>Atom</a>
      }
      <div class="row" [hidden]="!list.value()">
        <rm-search-box [value]="list.q()" (searched)="list.q.set($event)" />
      </div>
      <rm-loading [of]="list" />
      @if (list.value()?.total === 0) {
        <rm-empty class="card" icon="image_search" [text]="t.nothing" />
      }
      <div class="tiles">
        @for (item of list.value()?.items; track item.id) {
          <a class="tile card" target="_blank" [id]="item.id" [attr.href]="item.fileUrl">
            @if (item.thumbnailUrl) {
              <img class="picture" loading="lazy" alt="" [src]="item.thumbnailUrl" />
            }
            <div>
              <strong>{{ item.title }}</strong>
              <p class="muted small">
                {{ item.dating }}{{ item.rightsHolder && ' © ' + item.rightsHolder }}
              </p>
              <p class="small">{{ item.description }}</p>
            </div>
          </a>
        }
      </div>
      <rm-pager [source]="list" />
    </rm-page>
  `,
  styleUrl: '../../tiles.scss',
})
export class PublicArchive {
  protected readonly t = t;
  protected readonly list = listOf(published.archive);
  protected readonly feed = inject(Api).url(published.archiveFeed, {});
}
