import { Controller } from '@nestjs/common';
import { Problem, formatDay, recordProblems } from '@remise/contracts';
import type { ById, Done, InputOf, Option, Page } from '@remise/contracts';
import {
  checklistCalls,
  checklists,
  type Checklist,
  type ChecklistHead,
} from '@remise/contracts/maintenance/checklists';
import { runs } from '@remise/contracts/operations/runs';
import { Bus, Context, Handles, Store, all, sql, type Transaction } from '@remise/service';
import { deactivateEntry, restoreEntry } from '../fleet/corrections/corrections';
import { getWork } from '../works/works/work-access';
import { viewed } from '../fleet/workshop/view';
import { ChecklistEntity } from './checklist.entities';
import { CHECKLIST_VIEW, fillable } from './checklist.view';
import { withAnswer } from './checklists.rules';
import { missingChecklist } from '../works/works/checklist-requirement';
import { startChecklist } from './start-checklist';

@Controller()
export class ChecklistsController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  @Handles(checklists.list)
  list(ctx: Context, query: InputOf<typeof checklists.list>): Promise<Page<ChecklistHead>> {
    const { vehicleId, workId, runId, completed } = query;
    return this.store.read(ctx).list(ChecklistEntity, query, {
      ...CHECKLIST_VIEW,
      search: ['name', 'runName', 'startedByName', sql`vehicle.name`],
      where: all(
        vehicleId && sql`t.vehicle_id = ${vehicleId}`,
        workId && sql`t.work_id = ${workId}`,
        runId && sql`t.run_id = ${runId}`,
        completed !== undefined && sql`(t.completed_at IS NOT NULL) = ${completed}`,
      ),
    });
  }

  @Handles(checklists.get)
  async get(ctx: Context, { id }: ById): Promise<Checklist> {
    const reader = this.store.read(ctx);
    return viewed(reader, CHECKLIST_VIEW, await reader.get(ChecklistEntity, id));
  }

  @Handles(checklists.start)
  start(ctx: Context, input: InputOf<typeof checklists.start>): Promise<Checklist> {
    return this.write(ctx, async (tx) =>
      startChecklist(tx, {
        ...input,
        runName: input.runId ? await this.runName(ctx, input.runId) : '',
      }),
    );
  }

  @Handles(checklists.answer)
  answer(ctx: Context, { id, ...change }: InputOf<typeof checklists.answer>): Promise<Checklist> {
    return this.write(ctx, async (tx) => {
      const checklist = fillable(ctx, await tx.load(ChecklistEntity, { id }));
      return tx.update(ChecklistEntity, checklist, withAnswer(checklist, change));
    });
  }

  @Handles(checklists.setRemark)
  setRemark(
    ctx: Context,
    { id, remark }: InputOf<typeof checklists.setRemark>,
  ): Promise<Checklist> {
    return this.write(ctx, async (tx) =>
      tx.update(ChecklistEntity, fillable(ctx, await tx.load(ChecklistEntity, { id })), { remark }),
    );
  }

  @Handles(checklists.required)
  async required(ctx: Context, { id }: ById): Promise<{ template: Option | null }> {
    const reader = this.store.read(ctx);
    return { template: await missingChecklist(reader, await getWork(reader, id)) };
  }

  @Handles(checklists.deactivate)
  deactivate(ctx: Context, input: InputOf<typeof checklists.deactivate>): Promise<Checklist> {
    return this.write(ctx, (tx) => deactivateEntry(tx, ChecklistEntity, input));
  }

  @Handles(checklists.restore)
  restore(ctx: Context, { id }: ById): Promise<Checklist> {
    return this.write(ctx, (tx) => restoreEntry(tx, ChecklistEntity, id));
  }

  @Handles(checklistCalls.checkFillable)
  async checkFillable(ctx: Context, { id }: ById): Promise<Done> {
    if (!fillable(ctx, await this.store.read(ctx).get(ChecklistEntity, id)).active)
      throw recordProblems.inactive();
    return {};
  }

  private write(
    ctx: Context,
    step: (tx: Transaction) => Promise<ChecklistEntity>,
  ): Promise<Checklist> {
    return this.store.write(ctx, async (tx) => viewed(tx, CHECKLIST_VIEW, await step(tx)));
  }

  private async runName(ctx: Context, id: string): Promise<string> {
    const run = await this.bus.call(ctx, runs.get, { id }).catch((error: unknown) => {
      if (!(error instanceof Problem && error.status === 404)) throw error;
    });
    if (!run?.active) throw recordProblems.unknownReference().at('runId');
    return `${run.title}, ${formatDay(run.day)}`;
  }
}
