import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf, Option, Page } from '@remise/contracts';
import {
  checklistCalls,
  checklists,
  type Checklist,
  type ChecklistHead,
} from '@remise/contracts/maintenance/checklists';
import { Context, Handles, Store, all, sql, viewed } from '@remise/service';
import { getWork } from '../works/works/work-access';
import { ChecklistEntity } from './checklist.entities';
import { CHECKLIST_VIEW } from './checklist.view';
import { missingChecklist } from '../works/works/checklist-requirement';
import { ChecklistsService } from './checklists.service';

@Controller()
export class ChecklistsController {
  constructor(
    private readonly store: Store,
    private readonly checklists: ChecklistsService,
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
    return this.checklists.start(ctx, input);
  }

  @Handles(checklists.answer)
  answer(ctx: Context, input: InputOf<typeof checklists.answer>): Promise<Checklist> {
    return this.checklists.answer(ctx, input);
  }

  @Handles(checklists.setRemark)
  setRemark(ctx: Context, input: InputOf<typeof checklists.setRemark>): Promise<Checklist> {
    return this.checklists.setRemark(ctx, input);
  }

  @Handles(checklists.required)
  async required(ctx: Context, { id }: ById): Promise<{ template: Option | null }> {
    const reader = this.store.read(ctx);
    return { template: await missingChecklist(reader, await getWork(reader, id)) };
  }

  @Handles(checklists.deactivate)
  deactivate(ctx: Context, input: InputOf<typeof checklists.deactivate>): Promise<Checklist> {
    return this.checklists.deactivate(ctx, input);
  }

  @Handles(checklists.restore)
  restore(ctx: Context, input: ById): Promise<Checklist> {
    return this.checklists.restore(ctx, input);
  }

  @Handles(checklistCalls.checkFillable)
  checkFillable(ctx: Context, input: ById): Promise<Done> {
    return this.checklists.checkFillable(ctx, input);
  }
}
