import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { freePort, keepTrying, type Lifetime } from '@remise/runtime';
import type { DataFolder } from './data-folder';
import { natsBinary } from './nats-binary';
import { runServer, stopLeftover } from './server-process';

/** Starts nats-server with JetStream on a free loopback port, and resolves with its address. */
export async function startNats(folder: DataFolder, lifetime: Lifetime): Promise<string> {
  const command = await natsBinary(folder.path);
  const pidFile = folder.pidFile('nats');
  await stopLeftover(pidFile);

  const [port, token] = [await freePort(), folder.secret('nats')];
  const config = {
    listen: `127.0.0.1:${port}`,
    authorization: { token },
    jetstream: { store_dir: folder.file('nats') },
  };
  const configFile = folder.file('run', 'nats.conf');
  writeFileSync(configFile, JSON.stringify(config, null, 2), { mode: 0o600 });
  const logFile = folder.file('run', 'nats.log');
  await runServer(
    { name: 'NATS', command, args: ['--config', configFile], pidFile, logFile },
    lifetime,
  );

  const greets = async (): Promise<void> => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'data');
    socket.destroy();
  };
  await keepTrying(60, greets, 50);
  return `nats://${token}@127.0.0.1:${port}`;
}
