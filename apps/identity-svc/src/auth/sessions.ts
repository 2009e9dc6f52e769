import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type { SignedIn } from '@remise/contracts/identity/auth';
import { digest, randomToken } from '@remise/runtime';
import { Context, Scheduler, Store, sql, type Transaction } from '@remise/service';
import type { AccountEntity } from './account.entity';

/** A session ends after 14 days without use, and after 90 days at the latest. */
const IS_LIVE = sql`session.seen_at > now() - interval '14 days' AND session.created_at > now() - interval '90 days'`;
const NOTE_USE_AFTER_MS = 300_000;

export interface Session {
  readonly id: string;
  readonly accountId: string;
  readonly name: string;
  readonly superadmin: boolean;
  readonly seenAt: string;
}

@Injectable()
export class Sessions implements OnApplicationBootstrap {
  constructor(
    private readonly store: Store,
    private readonly scheduler: Scheduler,
  ) {}

  onApplicationBootstrap(): void {
    this.scheduler.every(3_600_000, 'forget sessions', () =>
      this.store.read(Context.system()).query(sql`DELETE FROM session WHERE NOT (${IS_LIVE})`),
    );
  }

  async start(tx: Transaction, account: AccountEntity): Promise<SignedIn> {
    const token = randomToken();
    const { address = '', userAgent = '' } = tx.ctx.envelope;
    await tx.query(sql`
      INSERT INTO session (token_digest, account_id, address, user_agent)
      VALUES (${digest(token)}, ${account.id}, ${address}, ${userAgent})`);
    return { accountId: account.id, name: account.name, token };
  }

  async find(ctx: Context, token: string): Promise<Session | undefined> {
    const reader = this.store.read(ctx);
    const [session] = await reader.query<Session>(sql`
      SELECT session.id, account_id AS "accountId", name, superadmin, seen_at AS "seenAt"
      FROM session JOIN account ON account.id = account_id
      WHERE token_digest = ${digest(token)} AND account.active AND ${IS_LIVE}`);
    if (session && Date.parse(session.seenAt) < Date.now() - NOTE_USE_AFTER_MS) {
      await reader.query(sql`UPDATE session SET seen_at = now() WHERE id = ${session.id}`);
    }
    return session;
  }

  async end(tx: Transaction, id: string | null): Promise<void> {
    await tx.query(sql`DELETE FROM session WHERE id = ${id} AND account_id = ${tx.ctx.accountId}`);
  }
}
