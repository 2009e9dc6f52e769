import type { StoredRecord } from '@remise/contracts';
import { Column, DefaultNamingStrategy, PrimaryColumn } from 'typeorm';

/**
 * A record that all clubs share; its table comes from `sharedTable`. Instants are ISO strings and
 * days `YYYY-MM-DD`. A column with `select: false` is a secret: only a query that names it reads
 * it, and the audit trail leaves it out.
 */
export abstract class SharedRecord implements StoredRecord {
  @PrimaryColumn('uuid') id!: string;
  @Column('integer') version!: number;
  @Column('boolean') active!: boolean;
  @Column('timestamptz') createdAt!: string;
  @Column('uuid', { nullable: true }) createdBy!: string | null;
  @Column('timestamptz') updatedAt!: string;
}

/** A record of one club; its table comes from `clubTable`. */
export abstract class ClubRecord extends SharedRecord {
  @Column('uuid') clubId!: string;
}

export type EntityClass<E extends SharedRecord = SharedRecord> = new () => E;

/** The fields that a feature sets. What is left out keeps its value, or gets the column's default. */
export type Values<E> = Partial<Omit<E, keyof ClubRecord>>;

export class SnakeCaseNames extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}
