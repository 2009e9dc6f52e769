import type { ServiceName } from '@remise/contracts';
import type { MigrationInterface, QueryRunner } from 'typeorm';

export type Migration = new () => MigrationInterface;

/** A service's part of the database. */
export interface Schema {
  readonly name: ServiceName;
  readonly migrations: readonly Migration[];
}

/**
 * A migration in SQL. Migrations run in the order of their numbers, within the service's schema,
 * and only forwards. A released one never changes, and so neither does what the helpers below write.
 */
export function migration(number: number, title: string, ...statements: string[]): Migration {
  return class implements MigrationInterface {
    // TypeORM orders migrations by the last 13 digits of their names.
    readonly name = `${title}-${String(number).padStart(12, '0')}1`;

    async up(runner: QueryRunner): Promise<void> {
      for (const statement of statements) await runner.query(statement);
    }

    down(): Promise<void> {
      return Promise.reject(new Error('Migrations only go forwards.'));
    }
  };
}

const RECORD_COLUMNS = `
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  version integer NOT NULL DEFAULT 1,
  active boolean NOT NULL DEFAULT true,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  created_by uuid,
  updated_at timestamptz NOT NULL DEFAULT clock_timestamp()`;

/** Shows a login role only the current club's rows. The owner, who migrates, sees them all. */
export function rowSecurity(table: string): string {
  return `
    ALTER TABLE "${table}" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
    CREATE POLICY club ON "${table}" USING (club_id = (SELECT current_club()));
    CREATE POLICY owner ON "${table}" TO CURRENT_USER USING (true)`;
}

/** The table of a `ClubRecord`. */
export function clubTable(table: string, columns: string): string {
  return `
    CREATE TABLE "${table}" (${RECORD_COLUMNS}, club_id uuid NOT NULL, ${columns}, UNIQUE (club_id, id));
    ${rowSecurity(table)}`;
}

/** The table of a `SharedRecord`. */
export function sharedTable(table: string, columns: string): string {
  return `CREATE TABLE "${table}" (${RECORD_COLUMNS}, ${columns})`;
}

/** An indexed foreign key between club tables. It includes the club, so it cannot cross clubs. */
export function foreignKey(table: string, column: string, target: string): string {
  return `
    ALTER TABLE "${table}" ADD CONSTRAINT "${table}__${column}__fk"
      FOREIGN KEY (club_id, ${column}) REFERENCES "${target}" (club_id, id);
    CREATE INDEX ON "${table}" (club_id, ${column})`;
}

/** No two active records of a club have the same text in the column, unless it is empty. */
export function uniqueText(table: string, column: string): string {
  return `
    CREATE UNIQUE INDEX "${table}__${column}" ON "${table}" (club_id, lower(${column}))
      WHERE active AND ${column} <> ''`;
}

/**
 * Makes these text columns sort as people expect: B 2 before B 10. Their indexes follow. A server
 * that was built without ICU keeps its own order.
 */
export function sortByValue(table: string, ...columns: string[]): string {
  const changes = columns.map((column) => `ALTER "${column}" TYPE text COLLATE by_value`);
  return `
    DO $$ BEGIN
      IF EXISTS (SELECT FROM pg_collation WHERE collprovider = 'i') THEN
        CREATE COLLATION IF NOT EXISTS by_value (provider = icu, locale = 'de-CH-u-kn-true');
        ALTER TABLE "${table}" ${changes.join(', ')};
      END IF;
    END $$`;
}
