import { Injectable } from '@nestjs/common';
import { searchWords, type Option } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { placeCalls } from '@remise/contracts/operations/places';
import { Bus, Context, sql, type Sql } from '@remise/service';

/** Finds items by their own words and years, and by the names of what they are linked to. */
@Injectable()
export class ItemMatcher {
  constructor(private readonly bus: Bus) {}

  /** A table of `item_match`. While a service is down, its names find nothing. */
  async matches(ctx: Context, q: string): Promise<Sql> {
    const words = searchWords(q);
    const links = await Promise.all(
      [fleet.named, placeCalls.named].map((call) =>
        this.bus.call(ctx, call, { words }).catch((): Option[] => []),
      ),
    );
    return sql`items_matching(${q}, ${JSON.stringify(links.flat())})`;
  }

  /** A condition on the table `t`; none without a query. */
  async condition(ctx: Context, q: string | undefined): Promise<Sql | undefined> {
    return q ? sql`t.id IN (SELECT id FROM ${await this.matches(ctx, q)})` : undefined;
  }
}
