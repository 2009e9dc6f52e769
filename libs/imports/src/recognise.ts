import { isDeepStrictEqual } from 'node:util';
import type { ClubRecord } from '@remise/service';
import type { Importer, RowValues } from './importer';
import { keyOf, looseKeyOf, spaced } from './keys';
import { Lookalikes } from './lookalikes';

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
  const keys: [string, string][] = [];
  for (const field of unique)
    if (at(values, field)) keys.push([field, `${field}:${spell(at(values, field))}`]);
  return keys;
}

/** No field in which both say something has different values. */
function agree(a: object, b: object, fields: readonly string[]): boolean {
  return fields.every((field) => {
    const [ours, theirs] = [at(a, field), at(b, field)];
    return !ours || !theirs || looseKeyOf(ours) === looseKeyOf(theirs);
  });
}

const keysBefore = (field: string, unique: readonly string[]): string[] =>
  unique.slice(0, unique.indexOf(field));

/** All that a record or a row can be found by. */
interface Marks {
  readonly keys: readonly [field: string, key: string][];
  readonly looseKeys: readonly [field: string, key: string][];
  readonly likeness: string;
}

/** A row is looked for many times in succession, so the marks of the last one are kept. */
export function markerFor(importer: Importer): (values: object) => Marks {
  let last: { values: object; marks: Marks } | undefined;
  return (values) => {
    if (last?.values === values) return last.marks;
    const marks = {
      keys: keysOf(importer, values),
      looseKeys: keysOf(importer, values, looseKeyOf),
      likeness: importer.likeness?.(values).map(keyOf).join('\n').trim() ?? '',
    };
    last = { values, marks };
    return marks;
  };
}

/** Finds the records, or the earlier rows, that a row may stand for. */
export class Recogniser<Known extends object = ClubRecord> {
  private readonly byKey = new Map<string, Known>();
  private readonly byLooseKey = new Map<string, Known>();
  private readonly byLikeness = new Map<string, Lookalikes<Known>>();

  private isEmpty = true;

  constructor(
    private readonly importer: Importer,
    private readonly marksOf: (values: object) => Marks,
  ) {}

  learn(record: Known, { keys, looseKeys, likeness } = this.marksOf(record)): void {
    this.isEmpty = false;
    for (const [, key] of keys) this.byKey.set(key, record);
    for (const [, key] of looseKeys) this.byLooseKey.set(key, record);
    if (!likeness) return;
    const group = this.byLikeness.get(likeness) ?? new Lookalikes<Known>();
    this.byLikeness.set(likeness, group.add(record));
  }

  /** From now on, only its keys find the record. */
  setAside(record: Known): void {
    this.lookalikesOf(record)?.delete(record);
  }

  /** The first of the row's keys that something holds, and what holds it. */
  holderOf(values: object): [field: string, holder: Known] | undefined {
    for (const [field, key] of this.marksOf(values).keys) {
      const holder = this.byKey.get(key);
      if (holder) return [field, holder];
    }
    return undefined;
  }

  /** The one that has the row's key; failing that, all that are like it. */
  *candidates(values: RowValues): Generator<Known> {
    if (this.isEmpty) return;
    const { unique, contradictions } = this.importer;
    for (const [field, key] of this.marksOf(values).keys) {
      const holder = this.byKey.get(key);
      if (holder && agree(holder, values, keysBefore(field, unique))) return yield holder;
    }
    for (const [field, key] of this.marksOf(values).looseKeys) {
      const holder = this.byLooseKey.get(key);
      if (
        holder &&
        agree(holder, values, keysBefore(field, unique)) &&
        !contradictions?.(holder as ClubRecord, values).length
      )
        return yield holder;
    }
    yield* this.alike(values, unique);
  }

  /** Those that are like the row, whatever their keys unless these are given. */
  *alike(values: RowValues, keys: readonly string[] = []): Generator<Known> {
    const fields = [...keys, ...(this.importer.apart ?? [])];
    for (const record of this.lookalikesOf(values)?.near(values, fields) ?? [])
      if (agree(record, values, fields)) yield record;
  }

  /** One that is like the row, and surely the same. */
  twinOf(values: RowValues): Known | undefined {
    const { surelyBy = [], apart = [] } = this.importer;
    for (const field of surelyBy.filter((name) => values[name]))
      for (const record of this.lookalikesOf(values)?.with(field, values) ?? [])
        if (at(record, field) === values[field] && agree(record, values, apart)) return record;
    return undefined;
  }

  private lookalikesOf(values: object): Lookalikes<Known> | undefined {
    return this.isEmpty ? undefined : this.byLikeness.get(this.marksOf(values).likeness);
  }
}
