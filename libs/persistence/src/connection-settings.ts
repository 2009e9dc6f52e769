import type { Settings } from '@remise/runtime';
import pg from 'pg';
import type { DataSourceOptions } from 'typeorm';
import { POOL_SIZE } from './database';
import type { DatabaseWatch } from './database-watch';
import { SnakeCaseNames } from './entities';
import { sessionSetup } from './login-role';
import type { Schema } from './migration';
import { provision } from './provision';

/** `2027-01-31 09:30:00.5+00` as `2027-01-31T09:30:00.500Z`, without building a Date. */
function toIsoInstant(text: string): string {
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, '0').slice(0, 3)}Z`;
}

function typeParsers(): pg.CustomTypesConfig {
  const { DATE, TIME, TIMESTAMPTZ, INT8 } = pg.types.builtins;
  const types = new pg.TypeOverrides();
  types.setTypeParser(DATE, (day) => day);
  types.setTypeParser(TIME, (time) => time.slice(0, 5));
  types.setTypeParser(TIMESTAMPTZ, toIsoInstant);
  types.setTypeParser(INT8, Number);
  return types;
}

/** Brings the service's schema up to date, and says how to connect to it. */
export async function dataSourceOptions(
  settings: Settings,
  schema: Schema,
  watch?: DatabaseWatch,
): Promise<DataSourceOptions> {
  const url = await provision(settings, schema);
  watch?.begin(url, schema.name);
  const onConnect = (client: pg.Client): Promise<unknown> => {
    const identify = async (): Promise<number | undefined> => {
      const statements = `${sessionSetup(schema.name)}; SELECT pg_backend_pid() AS pid`;
      return [await client.query<{ pid: number }>(statements)].flat().at(-1)?.rows[0]?.pid;
    };
    client.connection.on('errorMessage', (error) => watch?.noteError(error));
    return watch ? watch.pool.add(client, identify) : identify();
  };
  return {
    type: 'postgres',
    driver: pg,
    url,
    namingStrategy: new SnakeCaseNames(),
    installExtensions: false,
    poolSize: POOL_SIZE,
    connectTimeoutMS: 8000,
    // The pool drops a broken connection by itself, and the next query reports the outage.
    poolErrorHandler: () => undefined,
    extra: { types: typeParsers(), onConnect },
  };
}
