import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { ById, Download, InputOf, Page } from '@remise/contracts';
import { news, newsProblems, type Post } from '@remise/contracts/archive/news';
import { Context, Store, all, restorable, sql, unlessWithdrawn } from '@remise/service';
import type { EntityClass, Reader, Transaction } from '@remise/service';
import { Thumbnails } from '../../files/attachments/thumbnails';
import { MAX_HTML_LENGTH, fitsAsHtml, htmlOf } from './markdown';
import { AssociationPostEntity, ClubPostEntity, type PostRecord } from './post.entity';
import { shownOn } from './shown-on';

export type Input<Name extends keyof typeof news> = InputOf<(typeof news)[Name]>;

const toPost = (post: PostRecord): Post => ({
  ...post,
  html: htmlOf(post.body),
  forAllClubs: !('clubId' in post),
});

function checkPeriod({ showFrom, showUntil }: Pick<PostRecord, 'showFrom' | 'showUntil'>): void {
  if (showUntil && showUntil < showFrom) throw newsProblems.period().at('showUntil');
}

function checkBody(body: string | undefined): void {
  if (body && !fitsAsHtml(body)) throw newsProblems.tooLong({ limit: MAX_HTML_LENGTH }).at('body');
}

async function tableOf(reader: Reader, id: string): Promise<EntityClass<PostRecord>> {
  return (await reader.findOne(AssociationPostEntity, { id }))
    ? AssociationPostEntity
    : ClubPostEntity;
}

/** The club's posts and the association's, as one list. */
@Injectable()
export class NewsService {
  constructor(
    private readonly store: Store,
    private readonly thumbnails: Thumbnails,
  ) {}

  async list(
    ctx: Context,
    { period, offset, limit, ...query }: Input<'list'>,
  ): Promise<Page<Post>> {
    if (period === 'future') ctx.require('news:edit');
    const { today } = ctx;
    const where = {
      current: shownOn(today),
      future: sql`t.show_from > ${today}`,
      past: sql`t.show_until < ${today}`,
    }[period];
    // A page of the two lists together lies within the first rows of each.
    const pages = await Promise.all(
      [ClubPostEntity, AssociationPostEntity].map((entity) =>
        this.store.read(ctx).list<PostRecord>(
          entity,
          { ...query, offset: 0, limit: offset + limit },
          {
            search: ['title', 'body'],
            where: all(where, restorable(ctx, 'news:delete', query)),
            sorts: { day: ['pinned', 'showFrom', 'createdAt'] },
          },
        ),
      ),
    );
    const keyOf = (post: PostRecord): string =>
      `${Number(post.pinned)}${post.showFrom}${post.createdAt}`;
    const direction = query.sort === 'day' ? 1 : -1;
    const posts = pages
      .flatMap(({ items }) => items)
      .sort((a, b) => direction * keyOf(a).localeCompare(keyOf(b)));
    return {
      items: posts.slice(offset, offset + limit).map(toPost),
      total: pages.reduce((sum, { total }) => sum + total, 0),
    };
  }

  async create(ctx: Context, { forAllClubs, ...input }: Input<'create'>): Promise<Post> {
    if (forAllClubs) ctx.require('superadmin');
    const values = {
      showUntil: null,
      ...input,
      showFrom: input.showFrom ?? ctx.today,
      authorName: ctx.actor.name,
    };
    checkPeriod(values);
    checkBody(input.body);
    return toPost(
      await this.store.write(ctx, (tx) =>
        tx.insert<PostRecord>(forAllClubs ? AssociationPostEntity : ClubPostEntity, values),
      ),
    );
  }

  update(ctx: Context, input: Input<'update'>): Promise<Post> {
    return this.change(ctx, input, async (tx, table) => {
      const showFrom = input.showFrom === null ? ctx.today : input.showFrom;
      const post = await tx.update(table, input, { ...input, showFrom });
      checkPeriod(post);
      checkBody(input.body);
      return post;
    });
  }

  async addPicture(ctx: Context, { id, file: original }: Input<'addPicture'>): Promise<Post> {
    const file = await this.thumbnails.required(ctx, original, 'preview');
    return this.change(ctx, { id }, async (tx, table) => {
      const { pictures } = await tx.load(table, { id });
      const number = (pictures.at(-1)?.number ?? 0) + 1;
      return tx.update(
        table,
        { id },
        { pictures: [...pictures, { number, name: original.name, file }] },
      );
    });
  }

  removePicture(ctx: Context, { id, number }: Input<'removePicture'>): Promise<Post> {
    return this.change(ctx, { id }, async (tx, table) => {
      const { pictures } = await tx.load(table, { id });
      return tx.update(
        table,
        { id },
        { pictures: pictures.filter((picture) => picture.number !== number) },
      );
    });
  }

  async picture(ctx: Context, { id, number }: Input<'picture'>): Promise<Download> {
    const reader = this.store.read(ctx);
    const post = await reader.get(await tableOf(reader, id), id);
    const picture = unlessWithdrawn(ctx, 'news:delete', post).pictures.find(
      (entry) => entry.number === number,
    );
    if (!picture) throw recordProblems.notFound();
    return picture.file;
  }

  deactivate(ctx: Context, { id }: ById): Promise<Post> {
    return this.change(ctx, { id }, (tx, table) => tx.deactivate(table, id));
  }

  restore(ctx: Context, { id }: ById): Promise<Post> {
    return this.change(ctx, { id }, (tx, table) => tx.restore(table, id));
  }

  private change(
    ctx: Context,
    { id }: ById,
    work: (tx: Transaction, table: EntityClass<PostRecord>) => Promise<PostRecord>,
  ): Promise<Post> {
    return this.store.write(ctx, async (tx) => {
      const table = await tableOf(tx, id);
      if (table === AssociationPostEntity) ctx.require('superadmin');
      return toPost(await work(tx, table));
    });
  }
}
