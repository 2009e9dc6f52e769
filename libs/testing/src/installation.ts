import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUPERADMIN, type Role } from '@remise/authz';
import { ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD, DEMO_SUPERADMIN, auth, demoAddress } from '@remise/contracts/identity/auth';
import pg from 'pg';

/** The demo that all tests share. They may read its clubs; what they change, they change in their own. */
export const ORIGIN = process.env['REMISE_TEST_URL'] ?? '';
export const DATA_FOLDER = process.env['REMISE_TEST_DATA'] ?? '';

export type Connection = Record<'DATABASE_URL' | 'NATS_URL' | 'REMISE_SECRET', string>;

/** The settings with which another app can join a running installation. */
export function connectionOf(folder = DATA_FOLDER): Connection {
  return JSON.parse(readFileSync(join(folder, 'run', 'connection.json'), 'utf8')) as Connection;
}

export function stranger(club?: string, origin = ORIGIN): ApiClient {
  return new ApiClient({ origin, club });
}

/** Signed in as a demo club's holder of a role. */
export function demoClient(club: string, role: Role, origin = ORIGIN): Promise<ApiClient> {
  const email = role === SUPERADMIN ? DEMO_SUPERADMIN : demoAddress(club, role);
  return stranger(club, origin).signIn(auth.login, { email, password: DEMO_PASSWORD });
}

/** SQL as the database's owner, for what the API cannot show or do, such as letting time pass. */
export async function queryDatabase<Row extends object>(
  text: string,
  values: unknown[] = [],
  url = connectionOf().DATABASE_URL,
): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Holds a lock that `tx.lock` takes, named `<service>/<club's id>/<key>`, during the work. */
export async function whileLocked(name: string, work: () => Promise<void>): Promise<void> {
  const client = new pg.Client(connectionOf().DATABASE_URL);
  await client.connect();
  try {
    await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [name]);
    await work();
  } finally {
    await client.end();
  }
}
