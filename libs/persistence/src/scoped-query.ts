import type { Context } from '@remise/messaging';
import { Query, type Connection, type PoolClient, type QueryConfig, type QueryResult } from 'pg';
import { LOCK_WAIT_MS } from './turns';

/** `true` ends the setting with the transaction; a plain SET would leak through the pool. */
export const SET_CLUB = `SELECT set_config('remise.club', $1, true)`;

/** As `SET_CLUB`, and PostgreSQL refuses the statement if it writes. */
const SET_CLUB_TO_READ = `${SET_CLUB}, set_config('transaction_read_only', 'on', true)`;

/** As `SET_CLUB`, and the statement fails rather than wait long for a lock. */
const SET_CLUB_TO_WRITE = `${SET_CLUB}, set_config('lock_timeout', '${LOCK_WAIT_MS}', true)`;

export type Access = 'read' | 'write';

/** Stands for "no club": it matches no club's rows, and marks audit entries outside any club. */
const NO_CLUB = '00000000-0000-0000-0000-000000000000';

export const clubSetting = (ctx: Context): string => ctx.actor.club?.id ?? NO_CLUB;

/** The step in which `pg` writes a query's messages. Its typings leave it out. */
interface Preparing {
  prepare(connection: Connection): void;
}

/**
 * Sets the club and runs a statement in one round trip instead of four. PostgreSQL runs all that
 * arrives before one Sync message as one transaction, so the setting holds for the statement and
 * ends with it.
 */
export function scopedQuery(
  client: PoolClient,
  club: string,
  access: Access,
  statement: QueryConfig,
): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const config = { ...statement, queryMode: 'extended' };
    const query = new Query(config, (error, results) =>
      error ? reject(error) : resolve([results as QueryResult].flat()[1]?.rows ?? []),
    );
    const preparing = query as unknown as Preparing;
    const prepareStatement = preparing.prepare.bind(query);
    preparing.prepare = (connection): void => {
      connection.parse(
        { name: '', text: access === 'read' ? SET_CLUB_TO_READ : SET_CLUB_TO_WRITE, types: [] },
        true,
      );
      connection.bind({ values: [club] }, true);
      connection.describe({ type: 'P' }, true);
      connection.execute({}, true);
      prepareStatement(connection);
    };
    client.query(query);
  });
}
