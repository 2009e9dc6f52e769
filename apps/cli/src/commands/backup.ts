import { resolve } from 'node:path';
import { type Environment, type Lifetime } from '@remise/runtime';
import { EXIT_WITH_FAULTS, warnOfFaults } from '../backup/file-faults';
import { backUp } from '../backup/rotation';
import { reachDatabase } from '../launcher/reach';

export async function backup(
  target: string | undefined,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  const { place, manifest } = await backUp(
    await reachDatabase(env, lifetime),
    target && resolve(target),
  );
  const rows = manifest.tables.reduce((sum, table) => sum + table.rows, 0);
  console.log(`Backed up ${rows} rows and ${manifest.files.length} files to ${place}`);
  warnOfFaults(manifest.faults);
  await lifetime.end(manifest.faults.length > 0 ? EXIT_WITH_FAULTS : 0);
}
