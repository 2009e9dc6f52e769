import { Key, StartupError, errorCode, errorMessage, type Settings } from '@remise/runtime';
import pg from 'pg';
import { connectTo, ownerUrl } from './owner';

const { escapeIdentifier, escapeLiteral } = pg;

export const INSUFFICIENT_PRIVILEGE = '42501';

/**
 * The first statements of each connection of a service. They are not left to the role's defaults,
 * which the owner may be unable to change, nor to start-up options, which PgBouncer refuses.
 * The pool closes a connection after 10 s without use. One that stays longer has lost its client,
 * and would take up one of the server's few places.
 */
export const sessionSetup = (schema: string): string => `
  SET search_path = ${schema}, public; SET timezone = 'UTC'; SET datestyle = 'ISO';
  SET jit = off; SET statement_timeout = '60s'; SET idle_session_timeout = '20s';
  SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 3`;

/** The role under which a service connects. */
export class LoginRole {
  readonly name: string;
  readonly url: URL;
  private readonly password: string;

  constructor(
    settings: Settings,
    private readonly owner: pg.Client,
    schema: string,
  ) {
    this.name = `${owner.database}_${schema}`;
    this.password = new Key(settings, 'database roles').sign(this.name);
    this.url = ownerUrl(settings);
    this.url.pathname = `/${owner.database}`;
    // An address may lack a host and so a place for the user, and the query outranks that place.
    this.url.username = this.url.password = '';
    this.url.searchParams.set('user', this.name);
    this.url.searchParams.set('password', this.password);
  }

  /** Since PostgreSQL 16 the owner may not alter a role from an earlier version, so it does only if it must. */
  async ensure(): Promise<void> {
    const existing = await this.owner.query('SELECT FROM pg_roles WHERE rolname = $1', [this.name]);
    if (existing.rowCount && (await this.signedInAs().catch(() => '')) === this.name) return;
    await this.setPassword(existing.rowCount ? 'ALTER' : 'CREATE');
    const user = await this.signedInAs().catch((error: unknown) => {
      throw new StartupError(
        `The role ${this.name} cannot connect: ${errorMessage(error)}. pg_hba.conf, and a pooler if there is one, must admit it with its password.`,
      );
    });
    if (user !== this.name) {
      throw new StartupError(
        `A connection for the role ${this.name} runs as ${user}. A pooler must keep each client’s user.`,
      );
    }
  }

  private async setPassword(verb: 'CREATE' | 'ALTER'): Promise<void> {
    const role = escapeIdentifier(this.name);
    try {
      await this.owner.query(`${verb} ROLE ${role} LOGIN PASSWORD ${escapeLiteral(this.password)}`);
    } catch (error) {
      if (verb === 'CREATE' || errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
      const owner = escapeIdentifier(this.owner.user ?? '');
      throw new StartupError(
        `The role ${this.name} cannot connect, and the user in DATABASE_URL may not set its password. That user needs CREATEROLE, and a superuser must run: GRANT ${role} TO ${owner} WITH ADMIN OPTION`,
      );
    }
  }

  private async signedInAs(): Promise<string | undefined> {
    const client = await connectTo(this.url);
    try {
      return (await client.query<{ name: string }>('SELECT current_user AS name')).rows[0]?.name;
    } finally {
      await client.end();
    }
  }
}
