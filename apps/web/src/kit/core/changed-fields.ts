import type { Operation } from '@remise/contracts';

/** A symbol survives spreading into a request, and JSON leaves it out. */
const SHOWN = Symbol('the record as it was shown');

/** Bases a change on the record as it was shown, for the one record of its kind, which has no id. */
export function asShown(record: { version: number }): { version: number } {
  return Object.assign({ version: record.version }, { [SHOWN]: record });
}

/** Names a record and bases a change on it as it was shown. */
export function versionOf(record: { id: string; version: number }): {
  id: string;
  version: number;
} {
  return { id: record.id, ...asShown(record) };
}

/**
 * A `PATCH` without the optional fields that the person left as they were shown. Saving it over
 * somebody else's change then spares what that one changed.
 */
export function changedFields({ method, input: schema }: Operation, input: object): object {
  const shown = (input as { [SHOWN]?: Record<string, unknown> })[SHOWN];
  if (method !== 'PATCH' || !shown) return input;
  const isNeeded = ([name, value]: [string, unknown]): boolean =>
    name === 'version' ||
    JSON.stringify(value) !== JSON.stringify(shown[name]) ||
    schema.shape[name]?.safeParse(undefined).success !== true;
  return Object.fromEntries(Object.entries(input).filter(isNeeded));
}
