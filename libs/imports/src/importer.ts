import type { Permission } from '@remise/authz';
import { accessProblems, validate } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/data/import-problems';
import type { ImportKind } from '@remise/contracts/data/imports';
import type {
  ClubRecord,
  Context,
  EntityClass,
  Reader,
  Transaction,
  Values,
} from '@remise/service';
import * as z from 'zod';

export type RowValues = Readonly<Record<string, unknown>>;

/** A record as it was read, and what changes in it. */
export interface Edit<E extends ClubRecord> {
  readonly before: E;
  readonly values: Values<E>;
}

/** One kind's rules, with what they have looked up. A check refuses by throwing a `Problem`. */
export interface ImportRules<E extends ClubRecord> {
  /** The club's records of the kind, the inactive ones too. */
  readonly records: readonly E[];
  /** Validates a row as the form does, and turns names into ids. */
  read(row: RowValues): Values<E>;
  /** Checks a record that would be created, and completes it. */
  checkNew(values: Values<E>): Values<E>;
  checkChange(before: E, changes: Values<E>): void;
  /** Hears that a row stands for a record that exists. */
  recognised?(record: E, values: Values<E>): void;
  /** Where creating or changing is more than writing the record. */
  insert?(tx: Transaction, list: Values<E>[]): Promise<unknown>;
  update?(tx: Transaction, edits: readonly Edit<E>[]): Promise<unknown>;
}

/** How one kind of record comes in from a table. It lives in the service that owns the records. */
export interface Importer<E extends ClubRecord = ClubRecord> {
  readonly kind: ImportKind;
  readonly entity: EntityClass<E>;
  /** Other records that its rules read. A plan is made anew if one of them has changed. */
  readonly looksUp?: readonly EntityClass[];
  /** The lock under which the forms change these records. */
  lock?(tx: Transaction): Promise<void>;
  /** Fields of which each value belongs to one record. They recognise it, the first one first. */
  readonly unique: readonly string[];
  /** Recognises a record where those fields do not. Several records may share it. */
  likeness?(values: Values<E>): readonly unknown[];
  /** Records that are alike, but differ in one of these, are not the same. */
  readonly apart?: readonly string[];
  /** The fields that show a row to be something else than the record whose key it has. */
  contradictions?(record: Values<E>, values: Values<E>): string[];
  /** Two that are alike and share a value in one of these are the same, even under different keys. */
  readonly surelyBy?: readonly string[];
  /** Two rows that are alike, and that no key tells apart, are one record twice. */
  readonly isNamedOnce?: boolean;
  /** Fields that an existing record keeps. */
  readonly onlyNew?: readonly string[];
  nameOf(record: E): string;
  rules(reader: Reader): Promise<ImportRules<E>>;
  /** Refuses if an undo may not deactivate the record. What is in use is spared anyway. */
  checkRemoval(ctx: Context, record: E): void;
  /** The field in which a record names its parent. A parent stays while it holds anything. */
  readonly parent?: string;
}

/** Validates what a row has of a form's fields. */
export function formRules<Shape extends z.ZodRawShape>(
  form: z.ZodObject<Shape, z.core.$ZodObjectConfig>,
): (row: RowValues) => Partial<z.output<z.ZodObject<Shape>>> {
  const schema = z.object(form.shape).partial();
  return (row) => validate(schema, row) as Partial<z.output<z.ZodObject<Shape>>>;
}

export function required<Value>(value: Value | null | undefined, field: string): Value {
  if (value === undefined || value === null) throw rowProblems.required().at(field);
  return value;
}

/** As a `delete` route decides it, with Do and Da. */
export function requireRemovable(ctx: Context, permission: Permission, record: ClubRecord): void {
  ctx.require(permission);
  if (!ctx.rights.has(permission, record.createdBy === ctx.actor.accountId))
    throw accessProblems.ownOnly({ permission });
}
