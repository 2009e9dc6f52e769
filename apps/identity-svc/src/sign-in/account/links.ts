import { authProblems } from '@remise/contracts/identity/auth';
import { digest, randomToken } from '@remise/runtime';
import { sql, type Transaction } from '@remise/service';

/** Each is also the page that the link opens. */
export type Purpose = 'reset' | 'confirm-email';

export interface Link {
  readonly accountId: string;
  /** The address to which the link went. */
  readonly email: string;
}

/** The path of a link that works once, within an hour. It replaces the last one for its purpose. */
export async function issueLink(
  tx: Transaction,
  purpose: Purpose,
  { accountId, email }: Link,
): Promise<string> {
  const token = randomToken();
  await tx.query(sql`
    INSERT INTO account_link (account_id, purpose, token_digest, email, expires_at)
    VALUES (${accountId}, ${purpose}, ${digest(token)}, ${email}, now() + interval '1 hour')
    ON CONFLICT (account_id, purpose) DO UPDATE SET
      token_digest = excluded.token_digest, email = excluded.email, expires_at = excluded.expires_at`);
  // In the fragment, the token reaches no server's log.
  return `/${purpose}#${token}`;
}

export async function spendLink(tx: Transaction, purpose: Purpose, token: string): Promise<Link> {
  const [link] = await tx.query<Link>(sql`
    DELETE FROM account_link WHERE purpose = ${purpose} AND token_digest = ${digest(token)} AND expires_at > now()
    RETURNING account_id AS "accountId", email`);
  if (!link) throw authProblems.badLink();
  return link;
}

export async function voidLinks(tx: Transaction, accountId: string): Promise<void> {
  await tx.query(sql`DELETE FROM account_link WHERE account_id = ${accountId}`);
}
