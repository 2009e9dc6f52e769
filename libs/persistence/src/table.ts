import type { EntityMetadata } from 'typeorm';
import { raw, type Sql } from './sql';

/** An entity's names in SQL, where its table is always called `t`. */
export class Table {
  readonly name: string;
  readonly from: Sql;
  /** Every column but the secret ones, under its property's name. */
  readonly columns: Sql;
  readonly belongsToClub: boolean;
  private readonly byProperty: ReadonlyMap<string, Sql>;
  private readonly required: ReadonlySet<string>;

  constructor({ tableName, columns }: EntityMetadata) {
    const readable = columns.filter((column) => column.isSelect);
    this.name = tableName;
    this.from = raw(`"${tableName}" t`);
    this.columns = raw(
      readable.map((c) => `t."${c.databaseName}" AS "${c.propertyName}"`).join(', '),
    );
    this.byProperty = new Map(columns.map((c) => [c.propertyName, raw(`t."${c.databaseName}"`)]));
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
}
