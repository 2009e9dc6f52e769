import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { published } from '@remise/contracts/archive/published';
import { Api, KIT, listOf } from '../../../../kit';
import { Article } from '../news/article';
import { t } from '../news/texts';

@Component({
  imports: [KIT, Article],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="list.value()?.clubName">
      @if (list.value()) {
        <a actions matButton [href]="feed"><mat-icon>rss_feed</mat-icon>Atom</a>
      }
      <rm-loading [of]="list" />
      @if (list.value()?.total === 0) {
        <rm-empty class="card" icon="campaign" [text]="t.empty" />
      }
      @for (post of list.value()?.items; track post.id) {
        <rm-article
          [id]="post.id"
          [heading]="post.title"
          [byline]="post.day | day"
          [html]="post.html"
          [pictures]="post.pictures"
        />
      }
      <rm-pager [source]="list" />
    </rm-page>
  `,
})
export class PublicNews {
  protected readonly t = t;
  protected readonly list = listOf(published.news);
  protected readonly feed = inject(Api).url(published.newsFeed, {});
}
