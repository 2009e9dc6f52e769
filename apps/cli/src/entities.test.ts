import 'reflect-metadata';
import { SnakeCaseNames } from '@remise/persistence';
import { connectionOf, queryDatabase } from '@remise/testing';
import { DataSource } from 'typeorm';
import { SERVICE_APPS } from './apps';
import { entitiesOf } from './entities.fixture';

// Neither has entities, and Jest cannot load the ES modules that they are made of.
jest.mock('@remise/gateway', () => ({}));
jest.mock('openid-client', () => ({}));

test.each(Object.values(SERVICE_APPS))(
  'the entities of $name agree with its migrations',
  async ({ name }) => {
    const entities = entitiesOf(name);
    const url = connectionOf().DATABASE_URL;
    const source = await new DataSource({
      type: 'postgres',
      url,
      entities,
      namingStrategy: new SnakeCaseNames(),
      installExtensions: false,
    }).initialize();
    await source.destroy();
    const described = (table: string, column: string, type: string, isNullable: boolean) =>
      `${table}.${column} ${type}${isNullable ? ' null' : ''}`;
    const declared = source.entityMetadatas.flatMap(({ tableName, columns }) =>
      columns.map((column) =>
        described(
          tableName,
          column.databaseName,
          source.driver.normalizeType(column) + (column.isArray ? '[]' : ''),
          column.isNullable,
        ),
      ),
    );
    const rows = await queryDatabase<{
      table: string;
      column: string;
      type: string;
      isNullable: boolean;
    }>(
      `SELECT relname AS table, attname AS column, format_type(atttypid, NULL) AS type, NOT attnotnull AS "isNullable"
     FROM pg_attribute JOIN pg_class ON oid = attrelid WHERE relnamespace = $1::regnamespace AND relkind = 'r'`,
      [name],
    );
    const migrated = new Set(
      rows.map((row) => described(row.table, row.column, row.type, row.isNullable)),
    );
    expect(declared.length).toBeGreaterThan(50);
    expect(declared.filter((column) => !migrated.has(column))).toEqual([]);
  },
);
