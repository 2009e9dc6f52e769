import {
  Key,
  StartupError,
  errorCode,
  errorMessage,
  keepTrying,
  type Settings,
} from '@remise/runtime';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { COMMON_MIGRATIONS } from './foundation';
import type { Schema } from './migration';

const { escapeIdentifier, escapeLiteral } = pg;
const INSUFFICIENT_PRIVILEGE = '42501';

export async function connectAsOwner(settings: Settings): Promise<pg.Client> {
  const connectionString = settings.required('DATABASE_URL');
  return keepTrying(settings.env.REMISE_WAIT_SECONDS, async () => {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 5000 });
    await client.connect();
    return client;
  }).catch((error: unknown) => {
    const { host } = new URL(connectionString);
    throw new StartupError(
      `Cannot reach PostgreSQL at ${host} (DATABASE_URL): ${errorMessage(error)}.`,
    );
  });
}

async function prepareRole(
  owner: pg.Client,
  role: string,
  password: string,
  schema: string,
): Promise<void> {
  const name = escapeIdentifier(role);
  const existing = await owner.query('SELECT FROM pg_roles WHERE rolname = $1', [role]);
  await owner.query(`
    ${existing.rowCount ? 'ALTER' : 'CREATE'} ROLE ${name} LOGIN PASSWORD ${escapeLiteral(password)};
    ALTER ROLE ${name} SET search_path = ${schema}, public;
    ALTER ROLE ${name} SET timezone = 'UTC';
    ALTER ROLE ${name} SET datestyle = 'ISO';
    ALTER ROLE ${name} SET jit = off;
    ALTER ROLE ${name} SET statement_timeout = '60s';
    CREATE EXTENSION IF NOT EXISTS btree_gist SCHEMA public;
    CREATE EXTENSION IF NOT EXISTS unaccent SCHEMA public;
    CREATE SCHEMA IF NOT EXISTS ${schema};
    GRANT USAGE ON SCHEMA ${schema} TO ${name};
    ALTER DEFAULT PRIVILEGES IN SCHEMA ${schema} GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO ${name};
    ALTER DEFAULT PRIVILEGES IN SCHEMA ${schema} GRANT USAGE ON SEQUENCES TO ${name}`);
}

async function migrate(url: string, { name, migrations }: Schema): Promise<void> {
  const source = await new DataSource({
    type: 'postgres',
    driver: pg,
    url,
    schema: name,
    installExtensions: false,
    migrations: [...COMMON_MIGRATIONS, ...migrations],
    extra: { options: `-c search_path=${name},public` },
  }).initialize();
  try {
    await source.runMigrations({ transaction: 'all' });
    const known = source.migrations.map((migration) => migration.name);
    const [newer] = await source.query<{ name: string }[]>(
      'SELECT name FROM migrations WHERE name <> ALL($1)',
      [known],
    );
    if (newer) {
      throw new StartupError(
        `The data of ${name} is from a newer Remise (migration ${newer.name}). Install that version.`,
      );
    }
  } finally {
    await source.destroy();
  }
}

/**
 * Creates a service's schema and login role and runs its migrations, as the database's owner.
 * Resolves with the address under which the service connects from then on.
 */
export async function provision(settings: Settings, schema: Schema): Promise<string> {
  const owner = await connectAsOwner(settings);
  const url = new URL(settings.required('DATABASE_URL'));
  const role = `${owner.database}_${schema.name}`;
  const password = new Key(settings, 'database roles').sign(role);
  try {
    // Services and replicas that start together take turns. The lock ends with the connection.
    await owner.query(`SELECT pg_advisory_lock(hashtext('remise migrations'))`);
    const { rows } = await owner.query<{ server_encoding: string }>('SHOW server_encoding');
    if (rows[0]?.server_encoding !== 'UTF8')
      throw new StartupError('The database must have the encoding UTF8.');
    await prepareRole(owner, role, password, schema.name);
    await migrate(url.href, schema);
    await owner.query(`
      REVOKE UPDATE, DELETE ON ${schema.name}.audit FROM ${escapeIdentifier(role)};
      REVOKE ALL ON ${schema.name}.migrations FROM ${escapeIdentifier(role)}`);
  } catch (error) {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new StartupError(
      `The user in DATABASE_URL must own the database and have CREATEROLE: ${errorMessage(error)}.`,
    );
  } finally {
    await owner.end();
  }
  url.pathname = `/${owner.database}`;
  url.username = role;
  url.password = password;
  return url.href;
}
