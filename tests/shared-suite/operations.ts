import { PAGES, SHEET_ROLES, SUPERADMIN, splitPermission } from '@remise/authz';
import { CLUB_PREFIX, isMatrixPermission, type ApiClient, type Operation } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { demoClient, queryDatabase } from '@remise/testing';

export const ROLES = [SUPERADMIN, ...SHEET_ROLES];

export const isOfClub = (operation: Operation) => operation.path.startsWith(CLUB_PREFIX);

export const isForMembers = (operation: Operation) =>
  isOfClub(operation) && operation.permission !== 'public';

/** The SuperAdmin has no user record, and so nothing on the pages of one's own account. */
export function roleFor({ permission }: Operation) {
  if (!isMatrixPermission(permission)) return permission === 'superadmin' ? SUPERADMIN : 2;
  return PAGES[splitPermission(permission)[0]].scope === 'own' ? 2 : SUPERADMIN;
}

/** The ids of all records that belong to a club, from every table. */
export async function idsOfClub(slug: string, query = queryDatabase) {
  const [{ id: club }] = await query<{ id: string }>(
    'SELECT id FROM identity.club WHERE slug = $1',
    [slug],
  );
  const tables = await query<{ name: string }>(`
    SELECT format('%I.%I', table_schema, table_name) AS name FROM information_schema.columns
    WHERE column_name IN ('club_id', 'id', 'version') GROUP BY 1 HAVING count(*) = 3`);
  const all = tables.map(({ name }) => `SELECT id FROM ${name} WHERE club_id = $1`).join(' UNION ');
  return new Set((await query<{ id: string }>(all, [club])).map(({ id }) => id));
}

/** Rows for `test.each`. */
export const operationsThat = (applies: (operation: Operation) => boolean) =>
  OPERATIONS.filter(applies).map((operation): [string, Operation] => [operation.id, operation]);

const clients = new Map<string, Promise<ApiClient>>();

export function client(club: string, role: number) {
  const key = `${club}/${role}`;
  if (!clients.has(key)) clients.set(key, demoClient(club, role));
  return clients.get(key) as Promise<ApiClient>;
}

/** A real picture, which every upload takes. */
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export async function attempt(sender: ApiClient, operation: Operation, input: object) {
  const file =
    operation.transfer === 'upload' ? new File([Buffer.from(PIXEL, 'base64')], 'a.png') : undefined;
  const response = await sender.send(operation, input, file);
  const text = await response.text();
  const isJson = /json/.test(response.headers.get('content-type') ?? '');
  return { status: response.status, text, body: isJson ? JSON.parse(text) : {} };
}
