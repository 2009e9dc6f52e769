import { Controller } from '@nestjs/common';
import type { ById, Download, Page } from '@remise/contracts';
import { news, type Post } from '@remise/contracts/archive/news';
import { Context, Handles } from '@remise/service';
import { htmlOf } from './markdown';
import { NewsService, type Input } from './news.service';

@Controller()
export class NewsController {
  constructor(private readonly news: NewsService) {}

  @Handles(news.list)
  list(ctx: Context, input: Input<'list'>): Promise<Page<Post>> {
    return this.news.list(ctx, input);
  }

  @Handles(news.create)
  create(ctx: Context, input: Input<'create'>): Promise<Post> {
    return this.news.create(ctx, input);
  }

  @Handles(news.update)
  update(ctx: Context, input: Input<'update'>): Promise<Post> {
    return this.news.update(ctx, input);
  }

  @Handles(news.preview)
  preview(_: Context, { body }: Input<'preview'>): { html: string } {
    return { html: htmlOf(body) };
  }

  @Handles(news.addPicture)
  addPicture(ctx: Context, input: Input<'addPicture'>): Promise<Post> {
    return this.news.addPicture(ctx, input);
  }

  @Handles(news.removePicture)
  removePicture(ctx: Context, input: Input<'removePicture'>): Promise<Post> {
    return this.news.removePicture(ctx, input);
  }

  @Handles(news.picture)
  picture(ctx: Context, input: Input<'picture'>): Promise<Download> {
    return this.news.picture(ctx, input);
  }

  @Handles(news.deactivate)
  deactivate(ctx: Context, target: ById): Promise<Post> {
    return this.news.deactivate(ctx, target);
  }

  @Handles(news.restore)
  restore(ctx: Context, target: ById): Promise<Post> {
    return this.news.restore(ctx, target);
  }
}
