import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { news, type Post } from '@remise/contracts/archive/news';
import { KIT, Screen, listOf, queryParam, type SendFile, type Column } from '../../../../kit';
import { PublicBadge } from '../published/public-badge';
import { Article } from './article';
import { PostDialog } from './post-dialog';
import { t } from './texts';

type Period = 'current' | 'future' | 'past';

@Component({
  imports: [KIT, Article, PublicBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './news-page.html',
})
export class NewsPage extends Screen {
  protected readonly t = t;
  protected readonly news = news;
  protected readonly period = queryParam<Period>('period', 'current');
  protected readonly periods: Period[] = this.session.can(news.update)
    ? ['current', 'future', 'past']
    : ['current', 'past'];
  protected readonly list = listOf(news.list, () => ({ period: this.period() }));
  protected readonly exported: Column<Post>[] = [
    { label: t.title, value: ({ title }) => title },
    { label: t.showFrom, value: ({ showFrom }) => showFrom && formatDay(showFrom) },
    { label: t.showUntil, value: ({ showUntil }) => showUntil && formatDay(showUntil) },
    { label: t.from, value: ({ authorName }) => authorName },
    { label: t.body, value: ({ body }) => body },
  ];
  /** The post whose pictures are being changed. */
  protected readonly illustrated = signal('');

  protected readonly send: SendFile = (file, progress) =>
    this.api.upload(news.addPicture, { id: this.illustrated() }, file, progress);

  protected isOurs(post: Post): boolean {
    return !post.forAllClubs || this.session.can('superadmin');
  }

  protected pictures({ id, pictures }: Post): string[] {
    return pictures.map(({ number }) => this.api.url(news.picture, { id, number }));
  }

  protected async edit(post?: Post): Promise<void> {
    const saved = await this.dialogs.open(PostDialog, post, 760);
    if (!saved) return;
    const { today } = this.session;
    this.period.set(
      (saved.showFrom ?? today) > today
        ? 'future'
        : (saved.showUntil ?? today) < today
          ? 'past'
          : 'current',
    );
  }
}
