import { Controller } from '@nestjs/common';
import { compareNames, type ById, type Download, type InputOf } from '@remise/contracts';
import { ITEM_KIND_NAMES, type Item, type ItemKind } from '@remise/contracts/archive/items';
import { archiveSearch, type Hit, type Hits } from '@remise/contracts/archive/search';
import { Context, Handles, Store, sql } from '@remise/service';
import { ItemReader } from '../items/item-reader';
import { ItemEntity } from '../items/item.entity';
import { Links } from '../items/links';
import { ItemMatcher } from '../items/matching';
import { tallyOf, type Count, type SearchQuery, type Tally } from './hits-query';
import { passageOf, patternOf } from './passages.rules';

const LEAD = 70;
const PASSAGE = 220;

const named = (counts: Count[], nameOf: (id: string) => string): Hits['facets']['kind'] =>
  counts.map((entry) => ({ ...entry, name: nameOf(entry.id) }));

@Controller()
export class ArchiveSearchController {
  constructor(
    private readonly store: Store,
    private readonly items: ItemReader,
    private readonly links: Links,
    private readonly matcher: ItemMatcher,
  ) {}

  @Handles(archiveSearch.list)
  async list(ctx: Context, query: SearchQuery): Promise<Hits> {
    const matches = query.q ? await this.matcher.matches(ctx, query.q) : undefined;
    const [tally] = (await this.store.read(ctx).query(tallyOf(ctx, query, matches))) as [Tally];
    const [items, { vehicles }] = await Promise.all([
      this.hits(ctx, tally.ids, patternOf(query.q ?? '')),
      this.links.names(ctx, { vehicleIds: tally.vehicleId.map(({ id }) => id) }),
    ]);
    const facets = {
      kind: named(tally.kind, (kind) => ITEM_KIND_NAMES[kind as ItemKind][ctx.language]),
      decade: named(tally.decade, (year) => `${year}–${Number(year) + 9}`),
      vehicleId: named(
        tally.vehicleId,
        (id) => vehicles.find((vehicle) => vehicle.id === id)?.name ?? '',
      ).sort((a, b) => b.count - a.count || compareNames(a.name, b.name)),
      tag: named(tally.tag, (tag) => tag),
    };
    return { items, total: tally.total, facets };
  }

  @Handles(archiveSearch.get)
  async get(ctx: Context, { id }: ById): Promise<Item> {
    return this.items.whole(ctx, await this.items.get(ctx, id));
  }

  @Handles(archiveSearch.content)
  async content(ctx: Context, input: InputOf<typeof archiveSearch.content>): Promise<Download> {
    return this.items.file(ctx, await this.items.get(ctx, input.id), input);
  }

  /** The database cuts the passages, so that no whole text leaves it. */
  private async hits(ctx: Context, ids: string[], pattern: string | undefined): Promise<Hit[]> {
    const reader = this.store.read(ctx);
    const text = pattern ? sql`concat_ws(' ', description, content)` : sql`description`;
    const [items, cuts] = await Promise.all([
      reader.find(ItemEntity, { id: ids }, sql`array_position(${ids}::uuid[], t.id)`),
      reader.query<{ id: string; text: string; start: boolean; end: boolean }>(sql`
        SELECT id, btrim(substr(whole, at, ${PASSAGE})) AS text, at > 1 AS start, at + ${PASSAGE} <= length(whole) AS end
        FROM item, LATERAL (SELECT ${text} AS whole OFFSET 0) source,
          LATERAL (SELECT greatest(regexp_instr(whole, ${pattern ?? '^'}, 1, 1, 0, 'i') - ${LEAD}, 1) AS at OFFSET 0) place
        WHERE club_id = ${ctx.club.id} AND id = ANY(${ids})`),
    ]);
    const passages = new Map(cuts.map((cut) => [cut.id, passageOf(cut.text, pattern, cut)]));
    return items.map((item) => ({ ...item, passage: passages.get(item.id) ?? [] }));
  }
}
