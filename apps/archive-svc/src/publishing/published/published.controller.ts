import { Controller } from '@nestjs/common';
import type { Download, OutputOf } from '@remise/contracts';
import { published, type PublicItem } from '@remise/contracts/archive/published';
import { Context, Handles } from '@remise/service';
import { ItemEntity } from '../../collection/items/item.entity';
import { PublishedService, type Input } from './published.service';

@Controller()
export class PublishedController {
  constructor(private readonly published: PublishedService) {}

  @Handles(published.pages)
  pages(ctx: Context): Promise<OutputOf<typeof published.pages>> {
    return this.published.pages(ctx);
  }

  @Handles(published.news)
  news(ctx: Context, page: Input<'news'>): Promise<OutputOf<typeof published.news>> {
    return this.published.news(ctx, page);
  }

  @Handles(published.newsFeed)
  newsFeed(ctx: Context): Promise<Download> {
    return this.published.newsFeed(ctx);
  }

  @Handles(published.picture)
  picture(ctx: Context, input: Input<'picture'>): Promise<Download> {
    return this.published.picture(ctx, input);
  }

  @Handles(published.archive)
  archive(
    ctx: Context,
    query: Input<'archive'>,
  ): Promise<{ items: (PublicItem & ItemEntity)[]; total: number; clubName: string }> {
    return this.published.archive(ctx, query);
  }

  @Handles(published.archiveFeed)
  archiveFeed(ctx: Context): Promise<Download> {
    return this.published.archiveFeed(ctx);
  }

  @Handles(published.content)
  content(ctx: Context, input: Input<'content'>): Promise<Download> {
    return this.published.content(ctx, input);
  }
}
