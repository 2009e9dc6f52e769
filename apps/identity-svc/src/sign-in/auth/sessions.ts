import { Injectable } from '@nestjs/common';
import type { Role } from '@remise/authz';
import type { OpenSession } from '@remise/contracts/identity/account';
import { apiTokenProblems } from '@remise/contracts/identity/api-tokens';
import type { SignedIn } from '@remise/contracts/identity/auth';
import { digest, randomToken } from '@remise/runtime';
import { Context, Every, Store, sql, type Transaction } from '@remise/service';
import type { AccountEntity } from './account.entity';

/** A session ends after 14 days without use, and after 90 days at the latest. */
const IS_LIVE = sql`session.seen_at > now() - interval '14 days' AND session.created_at > now() - interval '90 days'`;
const NOTE_USE_AFTER_MS = 300_000;

export interface Session {
  readonly id: string;
  readonly accountId: string;
  readonly name: string;
  readonly superadmin: boolean;
  readonly hasTotp: boolean;
  readonly viewAs: { readonly clubId: string; readonly role: Role } | null;
  readonly seenAt: string;
}

@Injectable()
export class Sessions {
  constructor(private readonly store: Store) {}

  @Every(3_600_000)
  forgetEnded(ctx: Context): Promise<unknown> {
    return this.store.writeUnaudited(ctx, sql`DELETE FROM session WHERE NOT (${IS_LIVE})`);
  }

  /** Asks for no second factor. A sign-in goes through `Admission`, which does. */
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
      SELECT session.id, account_id AS "accountId", name, superadmin, seen_at AS "seenAt",
        view_as AS "viewAs", totp.secret IS NOT NULL AS "hasTotp"
      FROM session JOIN account ON account.id = account_id LEFT JOIN totp USING (account_id)
      WHERE token_digest = ${digest(token)} AND account.active AND ${IS_LIVE}`);
    if (session && Date.parse(session.seenAt) < Date.now() - NOTE_USE_AFTER_MS) {
      await this.store.writeUnaudited(
        ctx,
        sql`UPDATE session SET seen_at = now() WHERE id = ${session.id}`,
      );
    }
    return session;
  }

  list(ctx: Context): Promise<OpenSession[]> {
    return this.store.read(ctx).query(sql`
      SELECT id, address, user_agent AS "userAgent", created_at AS "createdAt", seen_at AS "seenAt",
        id = ${ctx.actor.sessionId} AS "isCurrent"
      FROM session WHERE account_id = ${ctx.accountId} AND ${IS_LIVE}
      ORDER BY "isCurrent" DESC, seen_at DESC LIMIT 200`);
  }

  async viewAs(ctx: Context, viewAs: Session['viewAs']): Promise<void> {
    const { sessionId } = ctx.actor;
    if (!sessionId) throw apiTokenProblems.needsPerson();
    const value = viewAs && JSON.stringify(viewAs);
    await this.store.writeUnaudited(
      ctx,
      sql`UPDATE session SET view_as = ${value} WHERE id = ${sessionId}`,
    );
  }

  /** Resolves with whether the actor's account had this session. */
  async end(tx: Transaction, id: string | null): Promise<boolean> {
    const ended = await tx.query(
      sql`DELETE FROM session WHERE id = ${id} AND account_id = ${tx.ctx.accountId} RETURNING id`,
    );
    return ended.length > 0;
  }

  /** All of an account's sessions but the one that is asking. */
  async endOthers(tx: Transaction, accountId: string): Promise<void> {
    await tx.query(
      sql`DELETE FROM session WHERE account_id = ${accountId} AND id IS DISTINCT FROM ${tx.ctx.actor.sessionId}`,
    );
  }
}
