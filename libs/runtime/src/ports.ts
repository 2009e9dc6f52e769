import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { type Environment } from './settings';
import { StartupError, errorCode, errorMessage } from './startup';

async function probe(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return bound;
}

export function freePort(): Promise<number> {
  return probe(0, '127.0.0.1');
}

/** The port to serve on, tried before anything is started. `PORT=0` picks a free one. */
export function claimPort({ PORT, HOST }: Environment): Promise<number> {
  return probe(PORT, HOST).catch((error: unknown) => {
    throw new StartupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${PORT} on ${HOST} is already in use. Stop the other program, or set PORT.`
        : `Cannot listen on ${HOST}:${PORT} (HOST, PORT): ${errorMessage(error)}.`,
    );
  });
}
