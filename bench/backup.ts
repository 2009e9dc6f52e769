import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { connectAsOwner } from '@remise/persistence';
import { Settings, readEnvironment } from '@remise/runtime';
import { RemiseProcess, connectionOf, demoClient } from '@remise/testing';
import { percentile, withDemo, within, type Benchmark } from './benchmark';
import { buildLargeClub } from './large-club';

const OVERDUE = 'remise-2020-01-01T00-00-00Z';

/** Another club's requests to a process that is making its scheduled, encrypted backup of a large club. */
export const backup: Benchmark = () =>
  withDemo(async (installation) => {
    await buildLargeClub(installation, 10);
    const connection = connectionOf(installation.dataFolder);
    const folder = join(installation.dataFolder, 'replica');
    mkdirSync(join(folder, 'backups', OVERDUE), { recursive: true });
    symlinkSync(join(installation.dataFolder, 'files'), join(folder, 'files'));
    // The demo makes no backups, so a replica does. This lock holds it back until the requests are warm.
    const holder = await connectAsOwner(new Settings(readEnvironment(connection)));
    await holder.query(`SELECT pg_advisory_lock(hashtext('remise backup'))`);
    const replica = new RemiseProcess(['start'], {
      ...connection,
      REMISE_DATA_DIR: folder,
      REMISE_RATE_LIMIT: '0',
      REMISE_BACKUP_PASSPHRASE: 'Kohle und Wasser',
    });
    try {
      const other = await demoClient('tramclub', 2, await replica.ready());
      for (let round = 0; round < 50; round++) await other.call(vehicles.list, {});
      await holder.end();
      const isDone = (): boolean =>
        readdirSync(join(folder, 'backups')).some((name) => name !== OVERDUE && name.endsWith('Z'));
      const [times, begunAt]: [number[], number] = [[], Date.now()];
      while (!isDone()) {
        if (replica.output.includes('backup failed')) throw new Error(replica.output);
        const start = performance.now();
        await other.call(vehicles.list, {});
        times.push(performance.now() - start);
        await sleep(10);
      }
      const seconds = Math.round((Date.now() - begunAt) / 1000);
      return [
        within(250, `Another club's p99 during a backup of ${seconds} s`, percentile(times, 0.99)),
      ];
    } finally {
      await replica.stop();
    }
  });
