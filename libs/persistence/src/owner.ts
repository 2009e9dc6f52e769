import { StartupError, errorCode, errorMessage, keepTrying, type Settings } from '@remise/runtime';
import pg from 'pg';

const UNKNOWN_CERTIFICATE = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/;

/** `DATABASE_URL` as the driver reads it, which knows the database only from the path. */
export function ownerUrl(settings: Settings): URL {
  const url = new URL(settings.required('DATABASE_URL'));
  const database = url.searchParams.get('dbname');
  if (database) url.pathname = `/${database}`;
  return url;
}

/** If the connection breaks later, its queries fail and the process goes on. */
export async function connectTo(url: URL): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url.href,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 5000,
  });
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export async function connectAsOwner(settings: Settings): Promise<pg.Client> {
  const url = ownerUrl(settings);
  const owner = await keepTrying(settings.env.REMISE_WAIT_SECONDS, () => connectTo(url)).catch(
    (error: unknown) => {
      const host = url.searchParams.get('host') ?? (url.host || 'localhost');
      const advice = UNKNOWN_CERTIFICATE.test(errorCode(error) ?? '')
        ? ' Add sslrootcert=<file with the certificate of its authority> to the address.'
        : '';
      throw new StartupError(
        `Cannot reach PostgreSQL at ${host} (DATABASE_URL): ${errorMessage(error)}.${advice}`,
      );
    },
  );
  // It holds a lock while migrations run and files are copied, and is idle meanwhile.
  await owner.query('SET idle_session_timeout = 0; SET idle_in_transaction_session_timeout = 0');
  return owner;
}
