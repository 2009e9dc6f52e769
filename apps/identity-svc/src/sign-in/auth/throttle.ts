import { Injectable } from '@nestjs/common';
import { authProblems } from '@remise/contracts/identity/auth';
import { digest } from '@remise/runtime';
import { Context, Every, Store, sql, type Transaction } from '@remise/service';

const WINDOW_MINUTES = 15;

/**
 * Failures allowed in a window. The low limit is for one address on one account, so that a
 * stranger elsewhere cannot easily lock its owner out.
 */
const LIMITS = { pair: 10, account: 100, address: 200 };

export interface Attempt {
  succeed(): Promise<void>;
}

/** Counts guesses in the database, so that all gateways and replicas share the count. */
@Injectable()
export class Throttle {
  constructor(private readonly store: Store) {}

  @Every(3_600_000)
  forgetOld(ctx: Context): Promise<unknown> {
    return this.store.writeUnaudited(ctx, sql`DELETE FROM attempt WHERE until < now()`);
  }

  /**
   * Counts a guess as failed before it is checked, so that parallel guesses cannot slip through.
   * With `fromAnywhere`, the low limit holds for all addresses together.
   */
  async begin(ctx: Context, subject: string, { fromAnywhere = false } = {}): Promise<Attempt> {
    const address = ctx.envelope.address ?? '';
    const pair = `${digest(subject)} ${fromAnywhere ? '' : digest(address)}`;
    const wider = { account: digest(subject), address: `address ${digest(address)}` };
    await this.count(ctx, pair, LIMITS.pair);
    await this.count(ctx, wider.address, LIMITS.address);
    await this.count(ctx, wider.account, LIMITS.account);
    return {
      succeed: async (): Promise<void> => {
        await this.store.writeUnaudited(ctx, sql`DELETE FROM attempt WHERE key = ${pair}`);
        for (const key of Object.values(wider)) {
          await this.store.writeUnaudited(
            ctx,
            sql`UPDATE attempt SET count = count - 1 WHERE key = ${key}`,
          );
        }
      },
    };
  }

  /** Forgets the failures on a subject, from every address. */
  async lift(tx: Transaction, subject: string): Promise<void> {
    await tx.query(sql`DELETE FROM attempt WHERE starts_with(key, ${digest(subject)})`);
  }

  private async count(ctx: Context, key: string, limit: number): Promise<void> {
    const [row] = await this.store.writeUnaudited<{ count: number; until: string }>(
      ctx,
      sql`
      INSERT INTO attempt AS a VALUES (${key}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}))
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN a.until < now() THEN 1 ELSE a.count + 1 END,
        until = CASE WHEN a.until < now() THEN excluded.until ELSE a.until END
      RETURNING count, until`,
    );
    if (row && row.count > limit) {
      throw authProblems.throttled({
        minutes: Math.ceil((Date.parse(row.until) - Date.now()) / 60_000),
      });
    }
  }
}
