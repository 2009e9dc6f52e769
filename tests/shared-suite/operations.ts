import { SHEET_ROLES, SUPERADMIN } from '@remise/authz';
import { CLUB_PREFIX, type ApiClient, type Operation } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { demoClient } from '@remise/testing';

export const ROLES = [SUPERADMIN, ...SHEET_ROLES];

export const isOfClub = (operation: Operation) => operation.path.startsWith(CLUB_PREFIX);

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
