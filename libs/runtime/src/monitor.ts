import { once } from 'node:events';
import { createServer } from 'node:http';
import { collectDefaultMetrics, register } from 'prom-client';
import type { Lifetime } from './lifetime';
import { type Environment } from './settings';
import { StartupError, errorMessage } from './startup';

async function answer(path: string, lifetime: Lifetime): Promise<[number, string]> {
  if (path === '/live') return [200, 'live\n'];
  if (path === '/metrics') return [200, await register.metrics()];
  if (path !== '/ready') return [404, 'There are /live, /ready and /metrics.\n'];
  return (await lifetime.isReady()) ? [200, 'ready\n'] : [503, 'not ready\n'];
}

/**
 * Liveness, readiness and metrics, on a port of their own so that no proxy publishes them by
 * mistake. Start it before the apps: it then answers while they migrate, and while they stop.
 */
export async function startMonitor(env: Environment, lifetime: Lifetime): Promise<void> {
  const { REMISE_MONITOR_PORT: port, REMISE_MONITOR_HOST: host } = env;
  if (port === undefined) return;
  collectDefaultMetrics();
  const server = createServer(({ url = '' }, response) => {
    void answer(url.replace(/\?.*/, ''), lifetime)
      .catch((error: unknown): [number, string] => [500, errorMessage(error)])
      .then(([status, text]) =>
        response.writeHead(status, { 'content-type': register.contentType }).end(text),
      );
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new StartupError(
      `Cannot listen on ${host}:${port} (REMISE_MONITOR_PORT): ${errorMessage(error)}.`,
    );
  });
  lifetime.add({ stop: () => Promise.resolve(void server.close()) });
}
