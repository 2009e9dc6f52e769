import { StartupError, errorCode, errorMessage, type Settings } from '@remise/runtime';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { COMMON_MIGRATIONS } from './foundation';
import { INSUFFICIENT_PRIVILEGE, LoginRole } from './login-role';
import type { Migration, Schema } from './migration';
import { connectAsOwner, ownerUrl } from './owner';

const { escapeIdentifier } = pg;

async function prepareSchema(owner: pg.Client, role: string, schema: string): Promise<void> {
  const name = escapeIdentifier(role);
  await owner.query(`
    CREATE EXTENSION IF NOT EXISTS btree_gist SCHEMA public;
    CREATE EXTENSION IF NOT EXISTS unaccent SCHEMA public;
    CREATE SCHEMA IF NOT EXISTS ${schema};
    GRANT USAGE ON SCHEMA ${schema} TO ${name};
    ALTER DEFAULT PRIVILEGES IN SCHEMA ${schema} GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO ${name};
    ALTER DEFAULT PRIVILEGES IN SCHEMA ${schema} GRANT USAGE ON SEQUENCES TO ${name}`);
}

async function migrate(url: string, name: string, migrations: Migration[]): Promise<void> {
  const source = await new DataSource({
    type: 'postgres',
    driver: pg,
    url,
    schema: name,
    installExtensions: false,
    migrations,
    extra: { onConnect: (client: pg.Client) => client.query(`SET search_path = ${name}, public`) },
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
export async function provision(
  settings: Settings,
  schema: Schema,
  common: readonly Migration[] = COMMON_MIGRATIONS,
): Promise<string> {
  const owner = await connectAsOwner(settings);
  const role = new LoginRole(settings, owner, schema.name);
  try {
    // Services and replicas that start together take turns. The lock ends with the connection.
    await owner.query(`SELECT pg_advisory_lock(hashtext('remise migrations'))`);
    const { rows } = await owner.query<{ server_encoding: string }>('SHOW server_encoding');
    if (rows[0]?.server_encoding !== 'UTF8')
      throw new StartupError('The database must have the encoding UTF8.');
    await role.ensure();
    await prepareSchema(owner, role.name, schema.name);
    await migrate(ownerUrl(settings).href, schema.name, [...common, ...schema.migrations]);
    await owner.query(`
      REVOKE UPDATE, DELETE ON ${schema.name}.audit FROM ${escapeIdentifier(role.name)};
      REVOKE ALL ON ${schema.name}.migrations FROM ${escapeIdentifier(role.name)}`);
  } catch (error) {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new StartupError(
      `The user in DATABASE_URL must own the database and have CREATEROLE: ${errorMessage(error)}.`,
    );
  } finally {
    await owner.end();
  }
  return role.url.href;
}
