import type { RowValues } from './importer';
import { looseKeyOf } from './keys';

/** Up to so many are simply looked through. */
const FEW = 16;
const BLANK = '';

function keyIn(record: object, field: string): string {
  const value = (record as RowValues)[field];
  return value ? `=${looseKeyOf(value)}` : BLANK;
}

/** Records that share a name. There may be thousands called “Foto”, so they are indexed on demand. */
export class Lookalikes<Known extends object> {
  private readonly all = new Set<Known>();
  private indexes?: Map<string, Map<string, Set<Known>>>;

  add(record: Known): this {
    this.all.add(record);
    for (const [field, index] of this.indexes ?? []) enter(index, field, record);
    return this;
  }

  delete(record: Known): void {
    this.all.delete(record);
    for (const [field, index] of this.indexes ?? [])
      index.get(keyIn(record, field))?.delete(record);
  }

  /** At least those that have the same value in the field. */
  with(field: string, values: RowValues): Iterable<Known> {
    return this.all.size <= FEW ? this.all : (this.index(field).get(keyIn(values, field)) ?? []);
  }

  /** At least those that contradict the values in none of the fields. */
  *near(values: RowValues, fields: readonly string[]): Generator<Known> {
    let fewest = [this.all];
    for (const field of this.all.size > FEW ? fields.filter((name) => values[name]) : []) {
      const sets = [keyIn(values, field), BLANK].flatMap((key) => this.index(field).get(key) ?? []);
      if (sizeOf(sets) < sizeOf(fewest)) fewest = sets;
    }
    for (const set of fewest) yield* set;
  }

  private index(field: string): Map<string, Set<Known>> {
    let index = (this.indexes ??= new Map()).get(field) as Map<string, Set<Known>> | undefined;
    if (index) return index;
    this.indexes.set(field, (index = new Map()));
    for (const record of this.all) enter(index, field, record);
    return index;
  }
}

const sizeOf = (sets: readonly Set<unknown>[]): number =>
  sets.reduce((sum, { size }) => sum + size, 0);

function enter<Known extends object>(
  index: Map<string, Set<Known>>,
  field: string,
  record: Known,
): void {
  const key = keyIn(record, field);
  index.set(key, (index.get(key) ?? new Set<Known>()).add(record));
}
