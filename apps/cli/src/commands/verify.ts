import { resolve } from 'node:path';
import { FileStore, MissingFile } from '@remise/files';
import { connectAsOwner } from '@remise/persistence';
import { type Environment, type Lifetime, type Settings } from '@remise/runtime';
import { quoted, tablesOf } from '../backup/catalog';
import { checkedManifest, checksumOf } from '../backup/manifest';
import { reachDatabase } from '../launcher/reach';

/** These tell of the past, and may name files that are rightly gone. */
const HISTORY = /\.(audit|outbox|failed_event)$/;

/** Each file that a record names, with one table that does. */
async function namedFiles(settings: Settings): Promise<Map<string, string>> {
  const database = await connectAsOwner(settings);
  const named = new Map<string, string>();
  try {
    for (const { name, columns } of (await tablesOf(database)).filter(
      (table) => !HISTORY.test(table.name),
    )) {
      for (const column of columns.filter(
        (candidate) => candidate.name === 'sha256' || candidate.type === 'jsonb',
      )) {
        const value =
          column.type === 'jsonb'
            ? `jsonb_path_query(${quoted(column.name)}, 'strict $.**.sha256', '{}', true) #>> '{}'`
            : 'sha256';
        const { rows } = await database.query<{ sha256: string | null }>(
          `SELECT DISTINCT ${value} AS sha256 FROM ${quoted(name)}`,
        );
        for (const { sha256 } of rows) if (sha256) named.set(sha256, name);
      }
    }
  } finally {
    await database.end();
  }
  return named;
}

/** Checks a backup, or else the installation's stored files. */
export async function verify(
  backup: string | undefined,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  if (backup)
    return console.log(
      `The backup of ${(await checkedManifest(resolve(backup))).createdAt} is whole.`,
    );
  const settings = await reachDatabase(env, lifetime);
  const named = await namedFiles(settings);
  const store = await FileStore.open(settings);
  const all = new Set([...named.keys(), ...(await store.list())]);
  let faults = 0;
  for (const sha256 of all) {
    const found = await store.read({ sha256 }).then(checksumOf, (error: unknown) => {
      if (!(error instanceof MissingFile)) throw error;
    });
    if (found === sha256 || (found === undefined && !named.has(sha256))) continue;
    faults++;
    console.log(
      `${found ? 'Damaged' : 'Missing'}: ${sha256} (named in ${named.get(sha256) ?? 'no record'})`,
    );
  }
  console.log(`Checked ${all.size} files: ${faults} damaged or missing.`);
  await lifetime.end(faults === 0 ? 0 : 1);
}
