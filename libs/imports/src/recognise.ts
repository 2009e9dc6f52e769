import { isDeepStrictEqual } from 'node:util';
import type { ClubRecord } from '@remise/service';
import type { Importer, RowValues } from './importer';
import { keyOf, looseKeyOf, spaced } from './keys';

const at = (record: object, field: string): unknown => (record as RowValues)[field];

/** What a row would change. A key that is only spelled differently keeps its spelling. */
export function changesOf(importer: Importer, record: ClubRecord, values: RowValues): RowValues {
  const differs = ([field, value]: [string, unknown]): boolean => {
    const stored = at(record, field);
    if (importer.unique.includes(field)) return looseKeyOf(value) !== looseKeyOf(stored);
    if (isDeepStrictEqual(value, stored)) return false;
    return typeof value !== 'string' || spaced(value) !== spaced(String(stored ?? ''));
  };
  return Object.fromEntries(
    Object.entries(values).filter(
      (entry) => entry[1] !== undefined && !importer.onlyNew?.includes(entry[0]) && differs(entry),
    ),
  );
}

/** Each of the values' keys, as `field:value`. */
export function keysOf(
  { unique }: Importer,
  values: object,
  spell = keyOf,
): [field: string, key: string][] {
  return unique
    .filter((field) => at(values, field))
    .map((field) => [field, `${field}:${spell(at(values, field))}`]);
}

/** No field in which both say something has different values. */
function agree(a: object, b: object, fields: readonly string[]): boolean {
  return fields.every((field) => {
    const [ours, theirs] = [at(a, field), at(b, field)];
    return !ours || !theirs || looseKeyOf(ours) === looseKeyOf(theirs);
  });
}

/** Finds the records, or the earlier rows, that a row may stand for. */
export class Recogniser<Known extends object = ClubRecord> {
  private readonly byKey = new Map<string, Known>();
  private readonly byLooseKey = new Map<string, Known>();
  private readonly byLikeness = new Map<string, Set<Known>>();

  constructor(private readonly importer: Importer) {}

  learn(record: Known): void {
    for (const [, key] of keysOf(this.importer, record)) this.byKey.set(key, record);
    for (const [, key] of keysOf(this.importer, record, looseKeyOf))
      this.byLooseKey.set(key, record);
    const likeness = this.likenessOf(record);
    if (likeness)
      this.byLikeness.set(
        likeness,
        (this.byLikeness.get(likeness) ?? new Set<Known>()).add(record),
      );
  }

  /** From now on, only its keys find the record. */
  setAside(record: Known): void {
    this.byLikeness.get(this.likenessOf(record))?.delete(record);
  }

  /** The first of the row's keys that something holds, and what holds it. */
  holderOf(values: object): [field: string, holder: Known] | undefined {
    for (const [field, key] of keysOf(this.importer, values)) {
      const holder = this.byKey.get(key);
      if (holder) return [field, holder];
    }
    return undefined;
  }

  /** The one that has the row's key; failing that, all that are like it. */
  *candidates(values: RowValues): Generator<Known> {
    const { unique, contradictions } = this.importer;
    const isSame = (field: string, holder?: Known): holder is Known =>
      !!holder && agree(holder, values, unique.slice(0, unique.indexOf(field)));
    for (const [field, key] of keysOf(this.importer, values)) {
      const holder = this.byKey.get(key);
      if (isSame(field, holder)) return yield holder;
    }
    for (const [field, key] of keysOf(this.importer, values, looseKeyOf)) {
      const holder = this.byLooseKey.get(key);
      if (isSame(field, holder) && !contradictions?.(holder as ClubRecord, values).length)
        return yield holder;
    }
    for (const record of this.alike(values)) if (agree(record, values, unique)) yield record;
  }

  /** Those that are like the row, whatever their keys. */
  *alike(values: RowValues): Generator<Known> {
    for (const record of this.byLikeness.get(this.likenessOf(values)) ?? [])
      if (agree(record, values, this.importer.apart ?? [])) yield record;
  }

  private likenessOf(values: object): string {
    return this.importer.likeness?.(values).map(keyOf).join('\n').trim() ?? '';
  }
}
