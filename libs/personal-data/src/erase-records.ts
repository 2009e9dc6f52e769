import { isDeepStrictEqual } from 'node:util';
import type { PersonSpec } from '@remise/contracts';
import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { TABLES } from '@remise/contracts/tables';
import { all, join, sql, type Sql, type Transaction } from '@remise/service';
import { clubTables, columnOf, selectList, type StoredTable } from './catalog';
import { filesIn, withoutSigned, type Cleaner, type Tie, type Values } from './cleaner';
import { blankAudit, eraseAudit } from './erase-audit';
import type { KeptCopies } from './kept-copies';

const TEXT_TYPES = ['text', '_text', 'jsonb'];

const specOf = ({ name }: StoredTable): PersonSpec => TABLES[name] ?? {};

/** Takes a person out of a service's records. Plain SQL, so that nothing is copied into the audit trail. */
export class RecordEraser {
  private readonly released = new Set<string>();
  private readonly inScope: Sql;

  constructor(
    private readonly tx: Transaction,
    private readonly person: FormerMember,
    private readonly cleaner: Cleaner,
  ) {
    this.inScope = sql`t.club_id = ${tx.ctx.club.id} AND t.created_at <= ${person.until}`;
  }

  /** Gives the files that these records no longer have. */
  async run(copiesOf: (released: string[]) => KeptCopies): Promise<string[]> {
    const { userId, accountId } = this.person;
    const tables = await clubTables(this.tx);
    for (const table of tables) await this.removeTheirs(table);
    const copies = copiesOf([...this.released]);
    const ties = await eraseAudit(this.tx, this.person, this.cleaner);
    for (const table of tables) {
      await this.replaceCopies(table, copies);
      await this.clean(table, ties);
      // The account may live on in another club, or return to this one as a new user.
      await this.tx.query(sql`
        UPDATE ${table.from} SET created_by = ${userId} WHERE ${this.inScope} AND created_by = ${accountId}`);
    }
    return [...this.released];
  }

  private async removeTheirs(table: StoredTable): Promise<void> {
    const { erasedBy } = specOf(table);
    if (!erasedBy) return;
    const { userId, accountId } = this.person;
    const theirs =
      erasedBy === 'userId' ? sql`user_id = ${userId}` : sql`created_by = ${accountId}`;
    const removed = await this.tx.query<{ id: string }>(
      sql`DELETE FROM ${table.from} WHERE ${this.inScope} AND ${theirs} RETURNING *`,
    );
    const earlierFiles = await blankAudit(
      this.tx,
      removed.map(({ id }) => id),
    );
    for (const file of [...filesIn(removed), ...earlierFiles]) this.released.add(file);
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
    const { userId, accountId } = this.person;
    const isTied = [
      sql`t.created_by = ${accountId}`,
      sql`t.id = ANY(${[...ties.keys()]})`,
      ...(columnOf(table, 'userId') ? [sql`t.user_id = ${userId}`] : []),
    ];
    const text = join(
      texts.map(({ name }) => sql`t.${name}`),
      ', ',
    );
    const rows = await this.tx.query<Values & { id: string }>(sql`
      SELECT ${selectList(table.columns)} FROM ${table.from} WHERE ${all(
        this.inScope,
        !spec.composed && join(isTied, ' OR '),
        sql`concat_ws(' ', ${text}) ILIKE ANY(${this.cleaner.traces.likePatterns})`,
      )} FOR NO KEY UPDATE`);
    for (const row of rows) {
      const isAuthor = accountId !== null && row['createdBy'] === accountId;
      const changes = this.cleaner.changesIn(spec, withoutSigned(spec, row), {
        wrote: isAuthor ? 'all' : ties.get(row.id)?.wrote,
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
