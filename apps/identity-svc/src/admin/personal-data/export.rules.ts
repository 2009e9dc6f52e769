type Values = Record<string, unknown>;

const REFERENCE = /^(\w+)Id(s?)$/;
/** Runs and works have a title where other records have a name. */
const TITLED = ['run', 'work'];

export function idsOf(records: readonly Values[]): string[] {
  const values = records.flatMap((record) =>
    Object.entries(record).flatMap(([field, value]) => (REFERENCE.test(field) ? value : [])),
  );
  return [...new Set(values.filter((value) => typeof value === 'string'))];
}

/** A record with names beside its ids: `runId` gets `runTitle`, and `groupIds` gets `groupNames`. */
export function readable(record: Values, names: ReadonlyMap<string, string>): Values {
  const nameOf = (id: unknown): string | null => names.get(String(id)) ?? null;
  const named = Object.entries(record).flatMap(([field, value]): [string, unknown][] => {
    const [, thing, plural] = REFERENCE.exec(field) ?? [];
    if (!thing) return [];
    const key = `${thing}${TITLED.includes(thing) ? 'Title' : 'Name'}${plural}`;
    const name = Array.isArray(value) ? value.map(nameOf) : nameOf(value);
    return name === null ? [] : [[key, name]];
  });
  return { ...record, ...Object.fromEntries(named) };
}
