import type { Rights } from '@remise/authz';
import type { AuditEntry } from '@remise/contracts';
import type { Change } from '@remise/contracts/identity/logs';
import { sightOf } from './fields.rules';

const ID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

const isBlank = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** An entry as far as the reader may see it. Its `recordName` is still the id, or empty. */
export function visiblePart(
  entry: AuditEntry,
  id: string,
  rights: Rights,
  seesRecord: boolean,
): Change {
  const fields = Object.keys({ ...entry.before, ...entry.after })
    .map((name) => ({
      name,
      before: entry.before?.[name] ?? null,
      after: entry.after?.[name] ?? null,
    }))
    .filter(({ before, after }) => !isBlank(before) || !isBlank(after));
  const sight = ({ name }: { name: string }): string =>
    seesRecord ? sightOf(rights, entry.entity, name) : 'withheld';
  return {
    ...entry,
    id,
    recordName: seesRecord ? entry.recordId : '',
    fields: fields.filter((field) => sight(field) === 'shown'),
    withheld: fields.some((field) => sight(field) === 'withheld'),
  };
}

export function idsIn(changes: readonly Change[]): string[] {
  return [
    ...new Set(
      JSON.stringify(changes.map(({ recordName, fields }) => [recordName, fields])).match(ID),
    ),
  ];
}

/** An entry that has left a consist can no longer be looked up, but its values name its vehicle. */
function lastNameOf({ entity, fields }: Change): unknown {
  const vehicle = entity === 'consist_entry' && fields.find(({ name }) => name === 'vehicleId');
  return vehicle ? (vehicle.after ?? vehicle.before) : '';
}

/** Puts names where ids and stored files are. An id that has no name becomes `…`. */
export function withNames(change: Change, names: ReadonlyMap<string, string>): Change {
  const named = (value: unknown): unknown => {
    if (typeof value === 'string') return value.replace(ID, (id) => names.get(id) ?? '…');
    if (Array.isArray(value)) return value.map(named);
    if (typeof value !== 'object' || value === null) return value;
    if ('mediaType' in value) return 'name' in value ? value.name : '…';
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, named(part)]));
  };
  return {
    ...change,
    recordName: names.get(change.recordName) ?? String(named(lastNameOf(change))),
    fields: change.fields.map(({ name, before, after }) => ({
      name,
      before: named(before),
      after: named(after),
    })),
  };
}
