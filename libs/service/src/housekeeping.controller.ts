import { Controller, type Type } from '@nestjs/common';
import {
  csvLine,
  housekeeping,
  recordProblems,
  type ById,
  type CsvCell,
  type Done,
  type FailedJob,
  type InputOf,
  type OutputOf,
  type ServiceStatus,
} from '@remise/contracts';
import { Context, Handles, EventStream } from '@remise/messaging';
import { Database, Store, raw, sql, type Table } from '@remise/persistence';
import { productVersion } from '@remise/runtime';
import { Health } from './health';
import type { ServiceDefinition } from './service-definition';
import { storageOf } from './storage';

type Calls = ReturnType<typeof housekeeping>;
type Rows = OutputOf<Calls['rows']>;

const ROWS_AT_ONCE = 500;
/** Far enough below NATS's limit for text of any script, and for its escaping. */
const CHARACTERS_AT_ONCE = 150_000;

const cellOf = (value: unknown): CsvCell =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as CsvCell);

function filesIn(value: unknown): Rows['files'] {
  if (typeof value !== 'object' || value === null) return [];
  const { sha256, name } = value as { sha256?: unknown; name?: unknown };
  const own =
    typeof sha256 === 'string' ? [{ sha256, name: typeof name === 'string' ? name : sha256 }] : [];
  return [...own, ...Object.values(value).flatMap(filesIn)];
}

/** Answers for any service how it is, and what a club has stored in it. */
export function housekeepingController(service: ServiceDefinition): Type {
  const calls = housekeeping(service.name);

  @Controller()
  class HousekeepingController {
    private readonly ofClubs: Table[];

    constructor(
      private readonly store: Store,
      private readonly stream: EventStream,
      private readonly health: Health,
      database: Database,
    ) {
      this.ofClubs = database.tables.filter((table) => table.belongsToClub);
    }

    @Handles(calls.ping)
    async ping(): Promise<Done> {
      await this.health.check();
      return {};
    }

    @Handles(calls.status)
    async status(ctx: Context): Promise<ServiceStatus> {
      const reader = this.store.read(ctx);
      const jobs = service.failedJobs?.(sql`now() - interval '7 days'`, ctx.language);
      const [[counts], failedEvents, unhandledEvents, failedJobs = []] = await Promise.all([
        reader.query<{ unpublishedEvents: number; waitingJobs: number }>(sql`
          SELECT count(*) AS "unpublishedEvents", (${service.waitingJobs ?? raw('0')}) AS "waitingJobs" FROM outbox WHERE published_at IS NULL`),
        reader.query<ServiceStatus['failedEvents'][number]>(
          sql`SELECT id, name, consumer, cause, at FROM failed_event ORDER BY at DESC LIMIT 50`,
        ),
        // While the stream is lost, the rest of the page matters all the more.
        this.stream.backlog().catch(() => 0),
        jobs &&
          reader.query<FailedJob>(
            sql`SELECT *, club_id AS "clubId" FROM ${jobs} ORDER BY at DESC LIMIT 50`,
          ),
      ]);
      return {
        unpublishedEvents: 0,
        waitingJobs: 0,
        ...counts,
        failedEvents,
        failedJobs,
        unhandledEvents,
        version: productVersion(),
      };
    }

    /** Consumers that have handled the event already know it by its id, and pass it over. */
    @Handles(calls.retry)
    async retry(ctx: Context, { id }: ById): Promise<Done> {
      const queued = await this.store.writeUnaudited(
        ctx,
        sql`
        WITH failed AS (DELETE FROM failed_event WHERE id = ${id} RETURNING *)
        INSERT INTO outbox (id, name, envelope, payload) SELECT event_id, name, envelope, payload FROM failed RETURNING id`,
      );
      if (queued.length === 0) throw recordProblems.notFound();
      return {};
    }

    @Handles(calls.storage)
    async storage(ctx: Context): Promise<OutputOf<Calls['storage']>> {
      return storageOf(this.store.read(ctx), this.ofClubs);
    }

    @Handles(calls.tables)
    tables(): string[] {
      return this.ofClubs.map(({ name }) => name);
    }

    @Handles(calls.rows)
    async rows(ctx: Context, { table: name, after }: InputOf<Calls['rows']>): Promise<Rows> {
      const table = this.ofClubs.find((candidate) => candidate.name === name);
      if (!table) throw recordProblems.notFound();
      const rows = await this.store.read(ctx).query<{ id: string }>(sql`
        SELECT ${table.columns} FROM ${table.from}
        WHERE t.club_id = ${ctx.club.id} AND ${after ? sql`t.id > ${after}` : raw('true')} ORDER BY t.id LIMIT ${ROWS_AT_ONCE}`);
      const page: Rows = {
        csv: after || !rows[0] ? '' : `\uFEFF${csvLine(Object.keys(rows[0]))}`,
        last: null,
        files: [],
      };
      for (const row of rows) {
        page.csv += csvLine(Object.values(row).map(cellOf));
        page.files.push(...filesIn(row));
        page.last = row.id;
        if (page.csv.length > CHARACTERS_AT_ONCE) break;
      }
      return page;
    }
  }
  return HousekeepingController;
}
