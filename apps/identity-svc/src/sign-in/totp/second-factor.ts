import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AccountSecurity } from '@remise/contracts/identity/account';
import { Key, Settings } from '@remise/runtime';
import { sql, type Reader, type Transaction } from '@remise/service';
import { Secret, TOTP } from 'otpauth';

const RECOVERY_CODES = 10;
const STEP_MS = 30_000;

const plain = (code: string): string => code.replace(/[\s-]/g, '').toLowerCase();

/** The time step to which a code belongs. One step either way allows for a slow hand or clock. */
function stepOf(secret: string, code: string): number | undefined {
  const timestamp = Date.now();
  const drift = new TOTP({ secret }).validate({ token: plain(code), timestamp, window: 1 });
  return drift === null ? undefined : Math.floor(timestamp / STEP_MS) + drift;
}

/** An account's authenticator secret (RFC 6238) and its recovery codes. */
@Injectable()
export class SecondFactor {
  private readonly key: Key;

  constructor(settings: Settings) {
    this.key = new Key(settings, 'second factors');
  }

  async stateOf(
    reader: Reader,
    accountId: string,
  ): Promise<Pick<AccountSecurity, 'hasTotp' | 'recoveryCodesLeft'>> {
    const [row] = await reader.query<{ left: number }>(sql`
      SELECT cardinality(recovery_digests) AS left FROM totp WHERE account_id = ${accountId} AND secret IS NOT NULL`);
    return { hasTotp: row !== undefined, recoveryCodesLeft: row?.left ?? 0 };
  }

  /** An earlier secret keeps working until this one is confirmed. */
  async offer(tx: Transaction, accountId: string): Promise<string> {
    const secret = new Secret({ size: 20 }).base32;
    await tx.query(sql`
      INSERT INTO totp (account_id, offered_secret) VALUES (${accountId}, ${this.key.encrypt(secret)})
      ON CONFLICT (account_id) DO UPDATE SET offered_secret = excluded.offered_secret`);
    return secret;
  }

  /** Resolves with new recovery codes, if the code fits the offered secret. */
  async confirm(tx: Transaction, accountId: string, code: string): Promise<string[] | undefined> {
    const [row] = await tx.query<{ secret: string | null }>(
      sql`SELECT offered_secret AS secret FROM totp WHERE account_id = ${accountId} FOR UPDATE`,
    );
    const step = row?.secret && stepOf(this.key.decrypt(row.secret), code);
    if (!step) return undefined;
    const codes = Array.from({ length: RECOVERY_CODES }, () =>
      randomBytes(6)
        .toString('hex')
        .replace(/(.{4})(?=.)/g, '$1-'),
    );
    await tx.query(sql`
      UPDATE totp SET secret = offered_secret, offered_secret = NULL, last_step = ${step},
        recovery_digests = ${codes.map((recovery) => this.key.sign(plain(recovery)))}
      WHERE account_id = ${accountId}`);
    return codes;
  }

  /** Whether this is a current code or a recovery code. Either works once. */
  async spend(tx: Transaction, accountId: string, code: string): Promise<boolean> {
    const [row] = await tx.query<{ secret: string | null }>(
      sql`SELECT secret FROM totp WHERE account_id = ${accountId} FOR UPDATE`,
    );
    const step = row?.secret && stepOf(this.key.decrypt(row.secret), code);
    const recovery = this.key.sign(plain(code));
    const spent = await tx.query(
      step
        ? sql`UPDATE totp SET last_step = ${step} WHERE account_id = ${accountId} AND last_step < ${step} RETURNING 1`
        : sql`UPDATE totp SET recovery_digests = array_remove(recovery_digests, ${recovery})
              WHERE account_id = ${accountId} AND ${recovery} = ANY(recovery_digests) RETURNING 1`,
    );
    return spent.length > 0;
  }

  async remove(tx: Transaction, accountId: string): Promise<void> {
    await tx.query(sql`DELETE FROM totp WHERE account_id = ${accountId}`);
  }
}
