import { Injectable } from '@nestjs/common';
import { recordProblems, toHttp } from '@remise/contracts';
import type { Download, InputOf, Operation, OutputOf } from '@remise/contracts';
import { published, publishedProblems } from '@remise/contracts/archive/published';
import type { PublicItem, PublicPost } from '@remise/contracts/archive/published';
import { clubCalls } from '@remise/contracts/identity/clubs';
import { FileStore } from '@remise/files';
import { Settings } from '@remise/runtime';
import { Bus, Context, Store, all, sql, type Reader, type Sql } from '@remise/service';
import { ItemReader } from '../../collection/items/item-reader';
import { ItemEntity } from '../../collection/items/item.entity';
import { htmlOf } from '../news/markdown';
import { ClubPostEntity } from '../news/post.entity';
import { shownOn } from '../news/shown-on';
import { atomOf, escaped, type Entry } from './atom';
import { PublicFiles } from './public-files';

export type Input<Name extends keyof typeof published> = InputOf<(typeof published)[Name]>;

const NEWEST = { offset: 0, limit: 30 };
const publicPosts = (ctx: Context): Sql => all(sql`t.published AND t.active`, shownOn(ctx.today));
const pictureTag = (url: string | null): string =>
  url ? `<p><img src="${escaped(url)}" alt=""></p>` : '';

/** Shows a record only if the club has switched that page on, and the record is marked for it. */
@Injectable()
export class PublishedService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly items: ItemReader,
    private readonly publicFiles: PublicFiles,
    private readonly settings: Settings,
  ) {}

  async pages(ctx: Context): Promise<OutputOf<typeof published.pages>> {
    const { publicNews, publicArchive } = await this.bus.call(ctx, clubCalls.publicity, {});
    return { news: publicNews, archive: publicArchive };
  }

  async news(ctx: Context, page: Input<'news'>): Promise<OutputOf<typeof published.news>> {
    const reader = await this.readerFor(ctx, 'publicNews');
    const { items, total } = await reader.list(
      ClubPostEntity,
      { ...page, sort: '-day', inactive: false },
      {
        search: [],
        where: publicPosts(ctx),
        sorts: { day: ['pinned', 'showFrom', 'createdAt'] },
      },
    );
    const toPublic = (post: ClubPostEntity): PublicPost => ({
      ...post,
      html: htmlOf(post.body),
      day: post.showFrom,
      pictures: post.pictures.map(({ number }) =>
        this.url(ctx, published.picture, { id: post.id, number }),
      ),
    });
    return { items: items.map(toPublic), total, clubName: ctx.club.name };
  }

  async newsFeed(ctx: Context): Promise<Download> {
    const { items } = await this.news(ctx, NEWEST);
    const entries = items.map((post) => ({
      ...post,
      html: post.html + post.pictures.map(pictureTag).join(''),
    }));
    return this.feed(ctx, 'news', published.newsFeed, entries);
  }

  async picture(ctx: Context, { id, number }: Input<'picture'>): Promise<Download> {
    const reader = await this.readerFor(ctx, 'publicNews');
    const post = await reader.findOne(ClubPostEntity, all(sql`t.id = ${id}`, publicPosts(ctx)));
    const picture = post?.pictures.find((entry) => entry.number === number);
    if (!picture) throw recordProblems.notFound();
    return picture.file;
  }

  async archive(
    ctx: Context,
    query: Input<'archive'>,
  ): Promise<{ items: (PublicItem & ItemEntity)[]; total: number; clubName: string }> {
    const reader = await this.readerFor(ctx, 'publicArchive');
    // The search covers only fields that are shown, so that it betrays none of the others.
    const { items, total } = await reader.list(
      ItemEntity,
      { ...query, inactive: false },
      {
        search: ['title', 'code', 'dating', 'description', sql`array_to_string(t.tags, ' ')`],
        where: { published: true },
      },
    );
    const toPublic = (item: ItemEntity): PublicItem & ItemEntity => ({
      ...item,
      fileUrl: item.file && this.url(ctx, published.content, { id: item.id }),
      thumbnailUrl: item.file?.hasThumbnail
        ? this.url(ctx, published.content, { id: item.id, size: 'thumbnail' })
        : null,
    });
    return { items: items.map(toPublic), total, clubName: ctx.club.name };
  }

  async archiveFeed(ctx: Context): Promise<Download> {
    const { items } = await this.archive(ctx, { ...NEWEST, sort: '-updatedAt' });
    const entries = items.map((item) => ({
      ...item,
      html: `<p>${escaped(item.description)}</p>${pictureTag(item.thumbnailUrl)}`,
    }));
    return this.feed(ctx, 'archive', published.archiveFeed, entries);
  }

  async content(ctx: Context, { id, size }: Input<'content'>): Promise<Download> {
    const reader = await this.readerFor(ctx, 'publicArchive');
    const item = await reader.findOne(ItemEntity, { id, published: true, active: true });
    if (!item) throw recordProblems.notFound();
    return size === 'original'
      ? this.publicFiles.of(ctx, await this.items.version(ctx, item))
      : this.items.file(ctx, item, { size });
  }

  private async readerFor(ctx: Context, setting: 'publicNews' | 'publicArchive'): Promise<Reader> {
    if (!(await this.bus.call(ctx, clubCalls.publicity, {}))[setting])
      throw publishedProblems.nothing();
    return this.store.read(ctx);
  }

  private url(ctx: Context, operation: Operation, input: object = {}): string {
    return this.settings.publicUrl + toHttp(operation, input, ctx.club.slug).url;
  }

  private feed(
    ctx: Context,
    name: string,
    operation: Operation,
    entries: Entry[],
  ): Promise<Download> {
    const links = {
      page: `${this.settings.publicUrl}/public/${ctx.club.slug}/${name}`,
      self: this.url(ctx, operation),
    };
    return this.files.offer(`${name}.atom`, 'application/atom+xml', atomOf(ctx, links, entries));
  }
}
