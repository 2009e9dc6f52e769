import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLUB_PREFIX, SERVICES, pathFields, type ApiClient } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { KEPT_ANSWERS } from '@remise/persistence';
import { Key, type Settings } from '@remise/runtime';
import { DATA_FOLDER, connectionOf, pdfText, queryDatabase } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { strFromU8, unzipSync } from 'fflate';

/** Each `table.column` of any service that matches, also among the encrypted answers. */
export async function inTables(pattern: RegExp, exceptClub = 'none'): Promise<string[]> {
  const tables = await queryDatabase<{ name: string; schema: string }>(
    'SELECT tablename AS name, schemaname AS schema FROM pg_tables WHERE schemaname = ANY($1)',
    [SERVICES],
  );
  const searches = tables.map(
    ({ name, schema }) => `SELECT '${name}.' || cell.key AS place
      FROM ${schema}."${name}" t, jsonb_each_text(to_jsonb(t)) cell
      WHERE t::text ~* $1 AND cell.value ~* $1 AND strpos(t::text, $2) = 0`,
  );
  const found = await queryDatabase<{ place: string }>(searches.join(' UNION '), [
    pattern.source,
    exceptClub,
  ]);
  const settings = { required: () => connectionOf().REMISE_SECRET } as unknown as Settings;
  const key = new Key(settings, KEPT_ANSWERS);
  const kept = await queryDatabase<{ result: string }>(
    SERVICES.map((name) => `SELECT result FROM ${name}.idempotency WHERE result <> ''`).join(
      ' UNION ',
    ),
  );
  const isKept = kept.some(({ result }) => pattern.test(key.decrypt(result)));
  return [...found.map(({ place }) => place), ...(isKept ? ['idempotency.result'] : [])].sort();
}

async function textOf(bytes: Buffer): Promise<string> {
  const start = bytes.toString('latin1', 0, 4);
  if (start === '%PDF')
    return pdfText(new Response(new Uint8Array(bytes))).catch(() => bytes.toString());
  if (start !== 'PK\u0003\u0004') return bytes.toString();
  try {
    return Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join();
  } catch {
    return bytes.toString();
  }
}

/** The checksums of the files that were stored since then, and match. */
export async function inFiles(pattern: RegExp, since: number): Promise<string[]> {
  const folder = join(DATA_FOLDER, 'files', 'content');
  const found: string[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.mtimeMs < since || stats.size > 2 ** 20) continue;
    if (pattern.test(await textOf(readFileSync(join(folder, name))))) found.push(name.slice(-64));
  }
  return found.sort();
}

/** Each `operation field` that matches, of all that can be read about these records. */
export async function inAnswers(api: ApiClient, pattern: RegExp, ids: string[]): Promise<string[]> {
  const found = new Set<string>();
  const reads = OPERATIONS.filter(
    ({ method, path }) => method === 'GET' && path.startsWith(CLUB_PREFIX),
  );
  for (const operation of reads) {
    const fields = pathFields(operation);
    const usual = { from: inDays(-9), to: inDays(40), limit: 200 };
    const query = Object.entries(usual).filter(([field]) => field in operation.input.shape);
    for (const id of fields.length === 1 ? ids : fields.length === 0 ? [''] : []) {
      const input = Object.fromEntries([...query, ...fields.map((field) => [field, id])]);
      const response = await api.send(operation, input);
      const text = await response.text();
      if (!response.ok || !response.headers.get('content-type')?.includes('json')) continue;
      JSON.parse(text, (field, value: unknown) => {
        if (typeof value === 'string' && pattern.test(value)) found.add(`${operation.id} ${field}`);
        return value;
      });
    }
  }
  return [...found].sort();
}
