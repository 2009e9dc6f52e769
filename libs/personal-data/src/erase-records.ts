import { isDeepStrictEqual } from 'node:util';
import type { TableSpec } from '@remise/contracts';
import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { TABLES } from '@remise/contracts/tables';
import { all, join, sql, type Sql, type Transaction } from '@remise/service';
import { createdBy } from './authorship';
import { clubTables, columnOf, selectList, type StoredTable } from './catalog';
import { filesIn, withoutSigned, type Cleaner, type Tie, type Values } from './cleaner';
import { blankAudit, eraseAudit } from './erase-audit';
import type { KeptCopies } from './kept-copies';

const TEXT_TYPES = ['text', '_text', 'jsonb'];

const specOf = ({ name }: StoredTable): Partial<TableSpec> => TABLES[name] ?? {};

/** Takes a person out of a service's records. Plain SQL, so that nothing is copied into the audit trail. */
export class RecordEraser {
  private readonly released = new Set<string>();
  /** The scans of their own papers, which name them although no text can be read from a picture. */
  private readonly papers = new Set<string>();
  private readonly inScope: Sql;

  constructor(
    private readonly tx: Transaction,
    private readonly person: FormerMember,
    private readonly cleaner: Cleaner,
  ) {
    this.inScope = sql`t.club_id = ${tx.ctx.club.id} AND t.created_at <= ${person.until}`;
  }

  /** Gives the files that these records no longer have. */
  async run(copiesOf: (papers: string[]) => KeptCopies): Promise<string[]> {
    const tables = await clubTables(this.tx);
    for (const table of tables) await this.removeTheirs(table);
    const copies = copiesOf([...this.papers]);
    const ties = await eraseAudit(this.tx, this.person, this.cleaner);
    for (const table of tables) {
      await this.replaceCopies(table, copies);
      await this.clean(table, ties);
      // The account may live on in another club, or return to this one as a new user.
      await this.tx.query(sql`
        UPDATE ${table.from} SET created_by = ${this.person.userId} WHERE ${this.inScope} AND ${createdBy(this.person)}`);
    }
    return [...this.released];
  }

  private async removeTheirs(table: StoredTable): Promise<void> {
    const { erasedBy, partOf } = specOf(table);
    if (!erasedBy) return;
    const theirs =
      erasedBy === 'userId' ? sql`user_id = ${this.person.userId}` : createdBy(this.person);
    const removed = await this.tx.query<{ id: string }>(
      sql`DELETE FROM ${table.from} WHERE ${this.inScope} AND ${theirs} RETURNING *`,
    );
    const earlierFiles = await blankAudit(
      this.tx,
      removed.map(({ id }) => id),
    );
    for (const file of [...filesIn(removed), ...earlierFiles]) {
      this.released.add(file);
      // What was only mailed to them, or by them, is other people's too.
      if (partOf?.['club_user']) this.papers.add(file);
    }
  }

  private async replaceCopies(table: StoredTable, copies: KeptCopies): Promise<void> {
    for (const column of table.columns.filter((c) => specOf(table).copies?.includes(c.field))) {
      const rows = await this.tx.query<{ id: string; value: unknown }>(sql`
        SELECT id, ${column.name} AS value FROM ${table.from} WHERE ${this.inScope} AND ${column.name} <> '[]'`);
      for (const { id, value } of rows) {
        const cleaned = await copies.cleaned(value, this.person.importIds.includes(id));
        if (isDeepStrictEqual(cleaned, value)) continue;
        const kept = filesIn(cleaned);
        for (const file of filesIn(value)) if (!kept.includes(file)) this.released.add(file);
        await this.set(table, id, { [column.field]: cleaned });
      }
    }
  }

  private async clean(table: StoredTable, ties: ReadonlyMap<string, Tie>): Promise<void> {
    const spec = specOf(table);
    const texts = table.columns.filter(({ type }) => TEXT_TYPES.includes(type));
    if (texts.length === 0 || spec.signed === true) return;
    const { userId } = this.person;
    const isTied = [
      createdBy(this.person),
      sql`t.id = ANY(${[...ties.keys()]})`,
      ...(columnOf(table, 'userId') ? [sql`t.user_id = ${userId}`] : []),
    ];
    const text = join(
      texts.map(({ name }) => sql`t.${name}`),
      ', ',
    );
    const rows = await this.tx.query<Values & { id: string; isTheirs: boolean | null }>(sql`
      SELECT ${selectList(table.columns)}, ${createdBy(this.person)} AS "isTheirs" FROM ${table.from} WHERE ${all(
        this.inScope,
        !spec.composed && join(isTied, ' OR '),
        sql`concat_ws(' ', ${text}) ILIKE ANY(${this.cleaner.traces.likePatterns})`,
      )} FOR NO KEY UPDATE`);
    for (const { isTheirs, ...row } of rows) {
      const changes = this.cleaner.changesIn(spec, withoutSigned(spec, row), {
        wrote: isTheirs ? 'all' : ties.get(row.id)?.wrote,
        isAbout: row['userId'] === userId,
      });
      await this.set(table, row.id, changes);
    }
  }

  private async set(table: StoredTable, id: string, values: Values): Promise<void> {
    const assignments = table.columns
      .filter(({ field, type }) => field in values && TEXT_TYPES.includes(type))
      .map(
        ({ name, field, type }) =>
          sql`${name} = ${type === 'jsonb' ? JSON.stringify(values[field]) : values[field]}`,
      );
    if (assignments.length > 0)
      await this.tx.query(
        sql`UPDATE ${table.from} SET ${join(assignments, ', ')} WHERE id = ${id}`,
      );
  }
}
