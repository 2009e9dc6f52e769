import type { Permission, Resource } from '@remise/authz';
import type * as z from 'zod';
import type { ServiceName } from './operation';
import { type Text } from './texts';

export type Labels = Readonly<Record<string, Text>>;

/** A table whose records are on several pages. An id counts as `set` or `unset`. */
export interface SplitRows {
  readonly by: string;
  readonly rows: Readonly<Record<string, Resource>>;
}

/** Which of a table's records go into a person's export. */
export interface ExportSpec {
  /** The key in the file. */
  readonly as: string;
  /** The fields that tie a record to the person, if not `userId`. `createdBy` holds their account. */
  readonly by?: readonly string[];
  /** Only these, of a record that is not the person's alone. */
  readonly fields?: readonly string[];
  /** Correspondence, which is not for whoever else may export the person's data. */
  readonly private?: true;
}

/**
 * What a table holds about people. Without a word here, anonymising clears a person out of what
 * they wrote themselves and out of names beside their `userId`, and a record with their `userId`
 * is in their export.
 */
export interface PersonSpec {
  /** Records with the person in this field are deleted, with their files and audited values. */
  readonly erasedBy?: 'userId' | 'createdBy';
  /** Text that Remise composes, and that can name anyone. */
  readonly composed?: readonly string[];
  /** Where this field names another member, they typed that text, and it stays. */
  readonly typedBy?: string;
  /** Kept copies of files. One that names the person is replaced by a note. */
  readonly copies?: readonly string[];
  /** A maintenance record, which stays as it is: whole, in some fields, or once a field is set. */
  readonly signed?: true | { readonly fields: readonly string[] } | { readonly once: string };
  /** `false` where the export has the records in another form, or they say nothing to a person. */
  readonly export?: ExportSpec | false;
}

export interface TableSpec extends PersonSpec {
  /** What one record is called. */
  readonly name: Text;
  /** The labels of its fields, in forms and in the history. `LABELS` has those that tables share. */
  readonly fields?: Labels;
  /** The words for the values of a field that is a choice. */
  readonly choices?: Readonly<Record<string, Labels>>;
  /** Fields that say nothing to a person, such as keys and what is derived. They have no label. */
  readonly unshown?: readonly string[];
  /** Its row of the matrix. `author` is for what people keep for themselves. */
  readonly row: Resource | SplitRows | 'author';
  /** For a record with tabs: `governedBy` says where each field is. One that it lacks is never shown. */
  readonly contract?: z.ZodObject;
  /** The rows of columns that the contract shows in another form. */
  readonly tabs?: Readonly<Record<string, Resource>>;
  /** The tables on whose page it is changed, each with the field that names the record. */
  readonly partOf?: Readonly<Record<string, string | null>>;
  /** It has attachments, and its history shows them to whoever may view all these rows. */
  readonly attachments?: readonly Resource[];
  /** Once inactive, it and its parts are only for those who may restore it, with this right. */
  readonly restoring?: Permission;
  /** All clubs share it, and any of them may name its records. */
  readonly shared?: true;
}

export type Tables = Readonly<Record<string, TableSpec & { readonly service: ServiceName }>>;

type Declared<Specs> = {
  readonly [Table in keyof Specs]: Specs[Table] & { readonly service: ServiceName };
};

/** Declares tables of a service. History, labels, anonymising and the personal export derive from this. */
export function defineTables<const Specs extends Record<string, TableSpec>>(
  service: ServiceName,
  specs: Specs,
): Declared<Specs> {
  return Object.fromEntries(
    Object.entries(specs).map(([table, spec]) => [table, { ...spec, service }]),
  ) as Declared<Specs>;
}
