import { Injectable } from '@nestjs/common';
import { Problem, formatDay, recordProblems } from '@remise/contracts';
import type { ById, Done, InputOf } from '@remise/contracts';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { runs } from '@remise/contracts/operations/runs';
import { Bus, Context, Store, viewed, type Transaction } from '@remise/service';
import { deactivateEntry, restoreEntry } from '../fleet/corrections/corrections';
import { ChecklistEntity } from './checklist.entities';
import { CHECKLIST_VIEW, fillable } from './checklist.view';
import { withAnswer } from './checklists.rules';
import { startChecklist } from './start-checklist';

/** Starts checklists and takes their answers. */
@Injectable()
export class ChecklistsService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  async start(ctx: Context, input: InputOf<typeof checklists.start>): Promise<Checklist> {
    const runName = input.runId ? await this.runName(ctx, input.runId) : '';
    return this.write(ctx, (tx) => startChecklist(tx, { ...input, runName }));
  }

  answer(ctx: Context, { id, ...change }: InputOf<typeof checklists.answer>): Promise<Checklist> {
    return this.write(ctx, async (tx) => {
      const checklist = fillable(ctx, await tx.load(ChecklistEntity, { id }));
      return tx.update(ChecklistEntity, checklist, withAnswer(checklist, change));
    });
  }

  setRemark(
    ctx: Context,
    { id, remark }: InputOf<typeof checklists.setRemark>,
  ): Promise<Checklist> {
    return this.write(ctx, async (tx) =>
      tx.update(ChecklistEntity, fillable(ctx, await tx.load(ChecklistEntity, { id })), { remark }),
    );
  }

  deactivate(ctx: Context, input: InputOf<typeof checklists.deactivate>): Promise<Checklist> {
    return this.write(ctx, (tx) => deactivateEntry(tx, ChecklistEntity, input));
  }

  restore(ctx: Context, { id }: ById): Promise<Checklist> {
    return this.write(ctx, (tx) => restoreEntry(tx, ChecklistEntity, id));
  }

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
