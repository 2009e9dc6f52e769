import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { accessProblems, isMatrixPermission, recordProblems } from '@remise/contracts';
import type { ClubInfo, DomainEvent, PayloadOf } from '@remise/contracts';
import type { Context } from '@remise/messaging';
import type { ObjectLiteral, QueryBuilder } from 'typeorm';
import type { Database } from './database';
import type { EntityClass, SharedRecord, Values } from './entities';
import { Journal, type AuditAction } from './journal';
import { Reader } from './reader';
import { SET_CLUB, clubSetting } from './scoped-query';
import type { Session } from './session';
import { raw, sql } from './sql';

/** A record's id; with a `version`, the change is refused if someone else has changed it since. */
export interface Target {
  readonly id: string;
  readonly version?: number;
}

/** A record as it was and as it is. A new one has no `before`, and a removed one no `after`. */
export interface Change<E> {
  readonly before?: E;
  readonly after?: E;
}

/** PostgreSQL takes at most 65,535 parameters in a statement. */
const ROWS_PER_INSERT = 500;

function changeable<E extends SharedRecord>(record: E | undefined, version?: number): E {
  if (!record) throw recordProblems.notFound();
  if (version !== undefined && version !== record.version)
    throw recordProblems.stale({ currentVersion: record.version });
  if (!record.active) throw recordProblems.inactive();
  return record;
}

/** One write: its changes, their audit entries and its events commit together or not at all. */
export class Transaction extends Reader {
  private readonly journal: Journal;
  /** Whether this has put events into the outbox. */
  hasEvents = false;
  /** Whether this has written audit entries or events. */
  hasChanges = false;

  constructor(
    ctx: Context,
    database: Database,
    private readonly session: Session,
    /** What ends each write of the service. */
    private readonly lastSteps: readonly ((tx: Transaction) => Promise<void>)[] = [],
    private readonly changes = new Map<EntityClass, Change<SharedRecord>[]>(),
  ) {
    super(ctx, database, (statement) => session.run(statement.compile()));
    this.journal = new Journal(ctx);
  }

  /** Locks an active record until the transaction ends: 404 if unknown, 409 if inactive or stale. */
  async load<E extends SharedRecord>(entity: EntityClass<E>, { id, version }: Target): Promise<E> {
    return changeable(await this.locked(entity, id), version);
  }

  /** Makes transactions that name the same key in this club take turns. Take it early: one that must wait starts again. */
  lock(key: string): Promise<void> {
    return this.session.lock(`${this.database.service}/${this.ctx.actor.club?.id}/${key}`);
  }

  async insert<E extends SharedRecord>(entity: EntityClass<E>, values: Values<E>): Promise<E> {
    const [record] = await this.insertMany(entity, [values]);
    return record as E;
  }

  async insertMany<E extends SharedRecord>(
    entity: EntityClass<E>,
    list: readonly Values<E>[],
  ): Promise<E[]> {
    const table = this.database.table(entity);
    const owner = {
      createdBy: this.ctx.actor.accountId,
      ...(table.belongsToClub && { clubId: this.ctx.club.id }),
    };
    const records: E[] = [];
    for (let start = 0; start < list.length; start += ROWS_PER_INSERT) {
      const rows = list
        .slice(start, start + ROWS_PER_INSERT)
        .map((values) => Object.assign(this.settable(entity, values), owner, { id: randomUUID() }));
      const written = (await this.session.run(table.insert(rows))) as E[];
      const byId = new Map(written.map((record) => [record.id, record]));
      records.push(...rows.map(({ id }) => byId.get(id) as E));
    }
    for (const record of records) this.note(entity, 'create', undefined, record);
    return records;
  }

  /** Changes an active record and raises its version, also when only its children changed. */
  async update<E extends SharedRecord>(
    entity: EntityClass<E>,
    target: Target,
    values: Values<E>,
  ): Promise<E> {
    return this.change(
      entity,
      await this.load(entity, target),
      this.settable(entity, values),
      'update',
    );
  }

  /** As `update`, for many records in two statements. Each is `before` as it was read. */
  async updateMany<E extends SharedRecord>(
    entity: EntityClass<E>,
    edits: readonly { readonly before: Target; readonly values: Values<E> }[],
  ): Promise<E[]> {
    if (edits.length === 0) return [];
    const ids = edits.map(({ before }) => before.id);
    const locked = await this.select(entity, sql`t.id = ANY(${ids})`, raw('FOR NO KEY UPDATE'));
    const current = new Map(locked.map((record) => [record.id, record]));
    const befores = edits.map(({ before }) => changeable(current.get(before.id), before.version));
    const changes = edits.map(({ values }) => this.settable(entity, values));
    const written = await this.query<E>(this.database.table(entity).update(ids, changes));
    const byId = new Map(written.map((record) => [record.id, record]));
    for (const before of befores) this.note(entity, 'update', before, byId.get(before.id));
    return ids.map((id) => byId.get(id) as E);
  }

  deactivate<E extends SharedRecord>(entity: EntityClass<E>, id: string): Promise<E> {
    return this.setActive(entity, id, false);
  }

  restore<E extends SharedRecord>(entity: EntityClass<E>, id: string): Promise<E> {
    return this.setActive(entity, id, true);
  }

  /** Deactivates records as they were read, in one statement: 409 if any has changed since. */
  async deactivateMany<E extends SharedRecord>(
    entity: EntityClass<E>,
    records: readonly E[],
  ): Promise<void> {
    const table = this.database.table(entity);
    this.requireRemovable(records);
    const changed = await this.query(sql`
      UPDATE ${table.from} SET active = false, version = t.version + 1, updated_at = clock_timestamp()
      FROM unnest(${records.map(({ id }) => id)}::uuid[], ${records.map(({ version }) => version)}::int[]) AS seen (id, version)
      WHERE t.id = seen.id AND t.version = seen.version RETURNING t.id`);
    if (changed.length < records.length) throw recordProblems.conflict();
    for (const record of records) {
      this.journal.audit(table, 'deactivate', record, record);
      this.remember(entity, { before: record, after: { ...record, active: false } });
    }
  }

  /** Deletes rows for good. Only for parts of a record, such as a list that is being replaced. */
  async remove<E extends SharedRecord>(
    entity: EntityClass<E>,
    records: readonly E[],
  ): Promise<void> {
    if (records.length === 0) return;
    this.requireRemovable(records);
    const table = this.database.table(entity);
    await this.query(
      sql`DELETE FROM ${table.from} WHERE t.id = ANY(${records.map(({ id }) => id)})`,
    );
    for (const record of records) this.note(entity, 'remove', record, undefined);
  }

  /** Changes fields that the audit trail must not keep. The record's version stays. */
  async updateUnaudited<E extends SharedRecord>(
    entity: EntityClass<E>,
    id: string,
    values: Values<E>,
  ): Promise<void> {
    await this.set(entity, id, this.settable(entity, values));
  }

  /** The audited changes to an entity's records in this club so far, in their order. */
  changesOf<E extends SharedRecord>(entity: EntityClass<E>): readonly Change<E>[] {
    return (this.changes.get(entity) ?? []) as Change<E>[];
  }

  /** For whoever has drawn the consequences of the changes so far. Their audit entries stay. */
  forgetChanges(): void {
    this.changes.clear();
  }

  emit<Event extends DomainEvent>(event: Event, payload: PayloadOf<Event>): void {
    this.journal.emit(event.name, event.payload.parse(payload));
    this.hasEvents = true;
  }

  /** Does part of the transaction in a club other than the context's, such as a new one. */
  async within<T>(club: ClubInfo, work: (tx: Transaction) => T | Promise<T>): Promise<T> {
    const changes = club.id === this.ctx.actor.club?.id ? this.changes : undefined;
    const inner = new Transaction(
      this.ctx.in(club),
      this.database,
      this.session,
      this.lastSteps,
      changes,
    );
    await inner.setClub();
    const result = await inner.perform(work);
    this.hasEvents ||= inner.hasEvents;
    this.hasChanges ||= inner.hasChanges;
    await this.setClub();
    return result;
  }

  /** One of a long write's many parts. It is settled and audited at once, and so leaves memory. */
  batch(work: () => Promise<unknown>): Promise<void> {
    return this.perform(async () => {
      await work();
      for (const step of this.lastSteps) await step(this);
      this.forgetChanges();
    });
  }

  /** Does the work and writes its journal. The `Store` calls this. */
  async perform<T>(work: (tx: Transaction) => T | Promise<T>): Promise<T> {
    const result = await work(this);
    for (const statement of this.journal.takeStatements()) {
      await this.query(statement);
      this.hasChanges = true;
    }
    return result;
  }

  private note<E extends SharedRecord>(
    entity: EntityClass<E>,
    action: AuditAction,
    before?: E,
    after?: E,
  ): void {
    this.journal.audit(this.database.table(entity), action, before, after);
    this.remember(entity, { before, after });
  }

  private remember<E extends SharedRecord>(entity: EntityClass<E>, change: Change<E>): void {
    const changes = this.changes.get(entity) ?? [];
    changes.push(change);
    this.changes.set(entity, changes);
  }

  private async setClub(): Promise<void> {
    await this.session.run({ text: SET_CLUB, values: [clubSetting(this.ctx)] });
  }

  /** Runs an update, and reads its rows back in the same round trip. */
  private written<E extends SharedRecord>(
    entity: EntityClass<E>,
    builder: QueryBuilder<ObjectLiteral>,
  ): Promise<E[]> {
    const [change, values] = builder.getQueryAndParameters();
    const columns = this.database.table(entity).columns.compile().text;
    const text = `WITH t AS (${change} RETURNING *) SELECT ${columns} FROM t`;
    return this.session.run({ text, values }) as Promise<E[]>;
  }

  private async setActive<E extends SharedRecord>(
    entity: EntityClass<E>,
    id: string,
    active: boolean,
  ): Promise<E> {
    const record = await this.locked(entity, id);
    this.requireRemovable([record]);
    if (record.active === active) return record;
    return this.change(entity, record, { active }, active ? 'restore' : 'deactivate');
  }

  /** Under a `delete` permission, Do covers only what the actor created, and Da everything. */
  private requireRemovable(records: readonly SharedRecord[]): void {
    const { call, actor, rights } = this.ctx;
    if (!call || !isMatrixPermission(call.permission)) return;
    for (const { createdBy } of records)
      if (!rights.has(call.permission, createdBy !== null && createdBy === actor.accountId))
        throw accessProblems.ownOnly({ permission: call.permission });
  }

  private async locked<E extends SharedRecord>(entity: EntityClass<E>, id: string): Promise<E> {
    const [record] = await this.select(entity, sql`t.id = ${id}`, raw('FOR NO KEY UPDATE'));
    if (!record) throw recordProblems.notFound();
    return record;
  }

  private async change<E extends SharedRecord>(
    entity: EntityClass<E>,
    before: E,
    values: object,
    action: 'update' | 'deactivate' | 'restore',
  ): Promise<E> {
    const changes = Object.entries(values).filter(
      ([key, value]) => !isDeepStrictEqual(value, before[key as keyof E]),
    );
    const after = await this.set(entity, before.id, {
      ...Object.fromEntries(changes),
      version: before.version + 1,
      updatedAt: () => 'clock_timestamp()',
    });
    this.note(entity, action, before, after);
    return after;
  }

  private async set<E extends SharedRecord>(
    entity: EntityClass<E>,
    id: string,
    values: ObjectLiteral,
  ): Promise<E> {
    const update = this.database.source.createQueryBuilder().update<ObjectLiteral>(entity);
    const [record] = await this.written(
      entity,
      update.set(values).where({ id }).updateEntity(false),
    );
    if (!record) throw recordProblems.notFound();
    return record;
  }

  /** Leaves out what is undefined, what is no column, and what the store itself keeps. */
  private settable(entity: EntityClass, values: object): Record<string, unknown> {
    const table = this.database.table(entity);
    const settable: Record<string, unknown> = {};
    for (const key of Object.keys(values)) {
      const value = (values as Record<string, unknown>)[key];
      if (value !== undefined && table.has(key) && !Journal.KEPT_FIELDS.has(key))
        settable[key] = value;
    }
    return settable;
  }
}
