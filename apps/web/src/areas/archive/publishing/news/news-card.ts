import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { news } from '@remise/contracts/archive/news';
import { Api, DISPLAY_KIT, load } from '../../../../kit/display';
import { t } from './texts';

@Component({
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.news">
      <a actions matButton routerLink="/news">{{ t.allNews }}</a>
      <rm-loading [of]="posts" />
      @if (posts.value()?.total === 0) {
        <p class="muted">{{ t.empty }}</p>
      }
      @for (post of posts.value()?.items; track post.id) {
        <article>
          @if (post.pictures[0]; as picture) {
            <img alt="" [src]="api.url(news.picture, { id: post.id, number: picture.number })" />
          }
          <h3>{{ post.title }}</h3>
          <p class="muted small">
            {{ post.showFrom | day }} · {{ post.forAllClubs ? t.association : post.authorName }}
          </p>
          <div class="formatted" [innerHTML]="post.html"></div>
        </article>
      }
    </rm-card>
  `,
  styles: `
    img {
      float: right;
      width: 96px;
      height: 68px;
      margin-left: 12px;
      border-radius: 8px;
      object-fit: cover;
    }
    .formatted {
      display: -webkit-box;
      overflow: hidden;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 4;
    }
  `,
})
export class NewsCard {
  protected readonly api = inject(Api);
  protected readonly t = t;
  protected readonly news = news;
  protected readonly posts = load(news.list, () => ({ limit: 3 }));
}
