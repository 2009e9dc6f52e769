import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { freePort, type Lifetime } from '@remise/runtime';
import type { DataFolder } from './data-folder';
import { EmbeddedServer } from './embedded-server';
import { natsBinary } from './nats-binary';
import { interrupt, spawnServer, stopLeftover } from './server-process';

/** A server that hangs ignores the request to stop. The outboxes hold whatever it loses. */
const STOP_MS = 5000;

/** Starts nats-server with JetStream on a free loopback port. `more` adds to its configuration. */
export async function startNats(
  folder: DataFolder,
  lifetime: Pick<Lifetime, 'add'>,
  more: object = {},
): Promise<EmbeddedServer> {
  const command = await natsBinary(folder.path);
  const pidFile = folder.pidFile('nats');
  const askToStop = (pid: number): void => {
    interrupt(pid);
    const force = (): unknown => pidFile.livingPid() === pid && process.kill(pid, 'SIGKILL');
    setTimeout(force, STOP_MS).unref();
  };
  await stopLeftover(pidFile, askToStop);

  const [port, token] = [await freePort(), folder.secret('nats')];
  const config = {
    listen: `127.0.0.1:${port}`,
    authorization: { token },
    jetstream: { store_dir: folder.file('nats') },
    ...more,
  };
  const configFile = folder.file('run', 'nats.conf');
  writeFileSync(configFile, JSON.stringify(config, null, 2), { mode: 0o600 });
  const logFile = folder.file('run', 'nats.log');
  return EmbeddedServer.start(
    {
      name: 'NATS',
      url: `nats://${token}@127.0.0.1:${port}`,
      pidFile,
      logFile,
      spawn: () => spawnServer(command, ['--config', configFile], logFile),
      greet: async () => {
        const socket = connect(port, '127.0.0.1');
        await once(socket, 'data');
        socket.destroy();
      },
      askToStop,
    },
    lifetime,
  );
}
