import type { ImportJob } from '@remise/contracts/data/imports';
import { FairShare, type ClubRecord, type Context, type Reader, type Store } from '@remise/service';
import type { Sheet } from '@remise/tables';
import type { ImportRules, Importer } from './importer';
import { planImport, type Plan } from './plan';
import type { Sheets } from './sheets';
import { undoneAmong } from './undo';

/** How long the plan that an import was checked by waits for the write that follows. */
const KEEP_MS = 5000;
const WAIT_MS = 100_000;

/** A plan holds its whole table, so few are made at once in a process, and one for each club. */
const planning = new FairShare(3, 1);

export interface Planned {
  readonly sheet: Sheet;
  readonly rules: ImportRules<ClubRecord>;
  readonly plan: Plan;
  /** The state of the records that it rests on. */
  readonly stamp: string;
}

/** A plan holds only for the settings and the rights with which it was made. */
const keyOf = (ctx: Context, { id, settings }: ImportJob): string =>
  JSON.stringify([id, settings, ctx.actor.accountId, ctx.actor.rights]);

async function stampOf(reader: Reader, { entity, looksUp = [] }: Importer): Promise<string> {
  const stamps: string[] = [];
  for (const each of [entity, ...looksUp]) stamps.push(await reader.stampOf(each));
  return stamps.join();
}

/** Makes plans without holding a lock or a connection, so that the write holds them only to write. */
export class Planner {
  private readonly kept = new Map<string, Planned>();

  constructor(
    private readonly store: Store,
    private readonly sheets: Sheets,
    /** The operation under which an import is undone. */
    private readonly undoOperation: string,
  ) {}

  async plan(
    ctx: Context,
    importer: Importer,
    job: ImportJob,
    signal?: AbortSignal,
  ): Promise<Planned> {
    const release = await planning.take(ctx.club.id, Date.now() + WAIT_MS);
    try {
      const sheet = await this.sheets.read(ctx, job, { signal });
      return await this.planSheet(this.store.read(ctx), importer, sheet);
    } finally {
      release();
    }
  }

  async planSheet(reader: Reader, importer: Importer, sheet: Sheet): Promise<Planned> {
    const stamp = await stampOf(reader, importer);
    const rules = await importer.rules(reader);
    const undone = await undoneAmong(reader, rules.records, this.undoOperation);
    return { sheet, rules, stamp, plan: await planImport(importer, rules, sheet, undone) };
  }

  async isCurrent(reader: Reader, importer: Importer, { stamp }: Planned): Promise<boolean> {
    return stamp === (await stampOf(reader, importer));
  }

  /** For the write, should it come to this replica. */
  keep(ctx: Context, job: ImportJob, planned: Planned): void {
    const key = keyOf(ctx, job);
    this.kept.set(key, planned);
    this.forgetSoon(key);
  }

  take(ctx: Context, job: ImportJob): Planned | undefined {
    const planned = this.kept.get(keyOf(ctx, job));
    this.kept.delete(keyOf(ctx, job));
    return planned;
  }

  private forgetSoon(key: string): void {
    setTimeout(() => this.kept.delete(key), KEEP_MS).unref();
  }
}
