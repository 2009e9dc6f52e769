import type { EntityMetadata } from 'typeorm';
import { raw, sql, type Sql, type Statement } from './sql';

/** An entity's names in SQL, where its table is always called `t`. */
export class Table {
  readonly name: string;
  readonly from: Sql;
  /** Every column but the secret ones, under its property's name. */
  readonly columns: Sql;
  readonly belongsToClub: boolean;
  private readonly byProperty: ReadonlyMap<string, Sql>;
  private readonly stored: ReadonlyMap<string, { name: string; isJson: boolean }>;
  private readonly returning: string;
  private readonly required: ReadonlySet<string>;

  constructor({ tableName, columns }: EntityMetadata) {
    const readable = columns.filter((column) => column.isSelect);
    this.name = tableName;
    this.from = raw(`"${tableName}" t`);
    this.columns = raw(
      readable.map((c) => `t."${c.databaseName}" AS "${c.propertyName}"`).join(', '),
    );
    this.byProperty = new Map(columns.map((c) => [c.propertyName, raw(`t."${c.databaseName}"`)]));
    this.stored = new Map(
      columns.map((c) => [c.propertyName, { name: c.databaseName, isJson: c.type === 'jsonb' }]),
    );
    this.returning = `RETURNING ${this.columns.compile().text}`;
    this.required = new Set(columns.filter((c) => !c.isNullable).map((c) => c.propertyName));
    this.belongsToClub = this.byProperty.has('clubId');
  }

  isNeverNull(property: string): boolean {
    return this.required.has(property);
  }

  has(property: string): boolean {
    return this.byProperty.has(property);
  }

  column(property: string): Sql {
    const column = this.byProperty.get(property);
    if (!column) throw new Error(`The table ${this.name} has no column for "${property}".`);
    return column;
  }

  /** Inserts rows, given by properties, and reads them back. What a row lacks gets its default. */
  insert(rows: readonly Readonly<Record<string, unknown>>[]): Statement {
    const used = this.usedIn(rows);
    const values: unknown[] = [];
    const tuples = rows.map((row) => {
      const places = used.map(([property, { isJson }]) => {
        const value = row[property];
        if (value === undefined) return 'DEFAULT';
        if (typeof value === 'function') return (value as () => string)();
        return `$${values.push(isJson && value !== null ? JSON.stringify(value) : value)}`;
      });
      return `(${places.join()})`;
    });
    const names = used.map(([, { name }]) => `"${name}"`).join();
    const text = `INSERT INTO "${this.name}" AS t (${names}) VALUES ${tuples.join()} ${this.returning}`;
    return { text, values };
  }

  /** Gives each record its own changes and its next version, and reads it back. */
  update(ids: readonly string[], changes: readonly Readonly<Record<string, unknown>>[]): Sql {
    const used = this.usedIn(changes);
    const rows = changes.map((values, index) => ({
      id: ids[index],
      changes: Object.fromEntries(used.map(([property, { name }]) => [name, values[property]])),
    }));
    const names = used.map(([, { name }]) => `"${name}"`).join();
    const set = names && `(${names}) = (SELECT ${names} FROM jsonb_populate_record(t, n.changes)),`;
    return sql`
      UPDATE ${this.from} SET ${raw(set)} version = t.version + 1, updated_at = clock_timestamp()
      FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS n (id uuid, changes jsonb)
      WHERE t.id = n.id AND t.id = ANY(${ids}) ${raw(this.returning)}`;
  }

  private usedIn(
    rows: readonly Readonly<Record<string, unknown>>[],
  ): [string, { name: string; isJson: boolean }][] {
    return [...this.stored].filter(([property]) => rows.some((row) => row[property] !== undefined));
  }
}
