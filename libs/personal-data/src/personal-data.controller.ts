import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type InputOf, type OutputOf, type ServiceName } from '@remise/contracts';
import { personalData, type FormerMember } from '@remise/contracts/identity/personal-data';
import { FileStore } from '@remise/files';
import { KEPT_ANSWERS } from '@remise/persistence';
import { Key, Settings } from '@remise/runtime';
import { Context, Handles, Store, sql } from '@remise/service';
import { Workers } from '@remise/workers';
import { changedBy } from './authorship';
import { clubTables } from './catalog';
import { Cleaner } from './cleaner';
import { RecordEraser } from './erase-records';
import { eraseEvents, eraseKeptAnswers } from './erase-transit';
import { exportRecords, exportSpecOf } from './export-records';
import { KeptCopies } from './kept-copies';

type Calls = ReturnType<typeof personalData>;

/** Lets identity-svc export and erase what a service holds about a person, as its tables declare it. */
export function personalDataController(service: ServiceName): Type {
  const calls = personalData(service);

  @Controller()
  class PersonalDataController {
    constructor(
      private readonly store: Store,
      private readonly files: FileStore,
      private readonly workers: Workers,
      private readonly settings: Settings,
    ) {}

    @Handles(calls.names)
    async names(ctx: Context, person: InputOf<Calls['names']>): Promise<string[]> {
      const { userId } = person;
      const rows = await this.store.read(ctx).query<{ name: string | null }>(sql`
        SELECT actor_name AS name FROM audit t WHERE club_id = ${ctx.club.id} AND ${changedBy(person)}
        UNION
        SELECT coalesce(named ->> 'userName', named ->> 'personName') FROM audit,
          jsonb_path_query(after, '$.** ? (@.userId == $id)', jsonb_build_object('id', ${userId}::text)) named
        WHERE club_id = ${ctx.club.id} AND strpos(after::text, ${userId}) > 0`);
      return rows.flatMap(({ name }) => name || []);
    }

    @Handles(calls.erase)
    erase(ctx: Context, person: FormerMember): Promise<string[]> {
      const cleaner = new Cleaner(person);
      const copiesOf = (papers: string[]): KeptCopies =>
        new KeptCopies(ctx, this.files, this.workers, cleaner.traces, papers);
      return this.store.write(ctx, async (tx) => {
        // It reads a club's whole audit trail, which can take longer than a request may.
        await tx.query(sql`SELECT set_config('statement_timeout', '9min', true)`);
        await tx.lock('erasure');
        await eraseEvents(tx, person, cleaner);
        await eraseKeptAnswers(tx, person, cleaner, new Key(this.settings, KEPT_ANSWERS));
        return new RecordEraser(tx, person, cleaner).run(copiesOf);
      });
    }

    @Handles(calls.filesInUse)
    async filesInUse(ctx: Context, { files }: InputOf<Calls['filesInUse']>): Promise<string[]> {
      const rows = await this.store
        .read(ctx)
        .query<{ file: string }>(sql`SELECT DISTINCT files_in_use(${files}) AS file`);
      return rows.map(({ file }) => file);
    }

    @Handles(calls.exported)
    async exported(ctx: Context): Promise<string[]> {
      return (await clubTables(this.store.read(ctx))).filter(exportSpecOf).map(({ name }) => name);
    }

    @Handles(calls.records)
    async records(
      ctx: Context,
      input: InputOf<Calls['records']>,
    ): Promise<OutputOf<Calls['records']>> {
      const reader = this.store.read(ctx);
      const table = (await clubTables(reader)).find(({ name }) => name === input.table);
      const spec = table && exportSpecOf(table);
      if (!spec) throw recordProblems.notFound();
      return exportRecords(reader, table, spec, input);
    }
  }
  return PersonalDataController;
}
