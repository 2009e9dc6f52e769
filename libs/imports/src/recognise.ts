import { isDeepStrictEqual } from 'node:util';
import { recordProblems } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/archive/import-problems';
import type { ClubRecord } from '@remise/service';
import type { Importer, RowValues } from './importer';

const at = (record: object, field: string): unknown => (record as RowValues)[field];
const keyOf = (value: unknown): string => String(value ?? '').toLowerCase();

/** What a row would change. A key that differs only in case is the same key, and keeps its spelling. */
export function changesOf(importer: Importer, record: ClubRecord, values: RowValues): RowValues {
  const differs = ([field, value]: [string, unknown]): boolean =>
    importer.unique.includes(field)
      ? keyOf(value) !== keyOf(at(record, field))
      : !isDeepStrictEqual(value, at(record, field));
  return Object.fromEntries(
    Object.entries(values).filter(
      (entry) => entry[1] !== undefined && !importer.onlyNew?.includes(entry[0]) && differs(entry),
    ),
  );
}

/** Finds the record that a row stands for. Each record goes to one row only. */
export class Recogniser {
  /** By `field:value`, the record or the number of the row that holds it. */
  private readonly holders = new Map<string, ClubRecord | number>();
  private readonly alike = new Map<string, Set<ClubRecord>>();
  private readonly claims = new Map<ClubRecord, number>();

  constructor(private readonly importer: Importer) {}

  learn(record: ClubRecord): void {
    for (const [, key] of this.keysOf(record)) this.holders.set(key, record);
    const likeness = this.likenessOf(record);
    if (likeness)
      this.alike.set(likeness, (this.alike.get(likeness) ?? new Set<ClubRecord>()).add(record));
  }

  /** The free record that already says all that the row says. */
  identical(values: RowValues): ClubRecord | undefined {
    for (const record of this.candidates(values))
      if (
        !this.claims.has(record) &&
        Object.keys(changesOf(this.importer, record, values)).length === 0
      )
        return record;
    return undefined;
  }

  find(values: RowValues): ClubRecord | undefined {
    const [record, another] = this.candidates(values);
    if (another) throw rowProblems.severalMatch();
    const row = record && this.claims.get(record);
    if (row) throw rowProblems.repeated({ row });
    return record;
  }

  claim(record: ClubRecord, row: number): void {
    this.claims.set(record, row);
    this.alike.get(this.likenessOf(record))?.delete(record);
  }

  /** Refuses a unique value that a record or an earlier row holds. */
  checkFree(values: object): void {
    for (const [field, key] of this.keysOf(values)) {
      const row = this.holders.get(key);
      if (row)
        throw (
          typeof row === 'number' ? rowProblems.repeated({ row }) : recordProblems.duplicate()
        ).at(field);
    }
  }

  reserve(values: object, row: number): void {
    for (const [, key] of this.keysOf(values)) this.holders.set(key, row);
  }

  private *candidates(values: RowValues): Generator<ClubRecord> {
    const { unique, apart = [] } = this.importer;
    const agrees = (record: ClubRecord, fields: readonly string[]): boolean =>
      fields.every((field) => {
        const [ours, theirs] = [keyOf(values[field]), keyOf(at(record, field))];
        return !ours || !theirs || ours === theirs;
      });
    for (const [field, key] of this.keysOf(values)) {
      const holder = this.holders.get(key);
      if (typeof holder === 'object' && agrees(holder, unique.slice(0, unique.indexOf(field))))
        return yield holder;
    }
    for (const record of this.alike.get(this.likenessOf(values)) ?? [])
      if (agrees(record, unique) && agrees(record, apart)) yield record;
  }

  private keysOf(values: object): [field: string, key: string][] {
    return this.importer.unique
      .filter((field) => at(values, field))
      .map((field) => [field, `${field}:${keyOf(at(values, field))}`]);
  }

  private likenessOf(values: object): string {
    return this.importer.likeness?.(values).map(keyOf).join('\n').trim() ?? '';
  }
}
