import { Controller } from '@nestjs/common';
import { type ById, type Done, type InputOf, type Page } from '@remise/contracts';
import { workCalls, works, type Work } from '@remise/contracts/maintenance/works';
import { Context, Handles, Store } from '@remise/service';
import { WorkEditsService } from './edits.service';
import { getWork } from './work-access';
import { WorksService } from './works.service';

@Controller()
export class WorksController {
  constructor(
    private readonly store: Store,
    private readonly works: WorksService,
    private readonly edits: WorkEditsService,
  ) {}

  @Handles(works.listOpen)
  listOpen(ctx: Context, query: InputOf<typeof works.listOpen>): Promise<Page<Work>> {
    return this.works.list(ctx, 'open', query);
  }

  @Handles(works.listPlanned)
  listPlanned(ctx: Context, query: InputOf<typeof works.listPlanned>): Promise<Page<Work>> {
    return this.works.list(ctx, 'planned', query);
  }

  @Handles(works.listClosed)
  listClosed(ctx: Context, query: InputOf<typeof works.listClosed>): Promise<Page<Work>> {
    return this.works.list(ctx, 'closed', query);
  }

  @Handles(works.getOpen)
  getOpen(ctx: Context, { id }: ById): Promise<Work> {
    return this.works.get(ctx, id);
  }

  @Handles(works.getPlanned)
  getPlanned(ctx: Context, { id }: ById): Promise<Work> {
    return this.works.get(ctx, id);
  }

  @Handles(works.getClosed)
  getClosed(ctx: Context, { id }: ById): Promise<Work> {
    return this.works.get(ctx, id);
  }

  @Handles(works.reportDefect)
  reportDefect(ctx: Context, input: InputOf<typeof works.reportDefect>): Promise<Work> {
    return this.edits.reportDefect(ctx, input);
  }

  @Handles(works.createPlanned)
  createPlanned(ctx: Context, input: InputOf<typeof works.createPlanned>): Promise<Work> {
    return this.edits.createPlanned(ctx, input);
  }

  @Handles(works.updateOpen)
  updateOpen(ctx: Context, input: InputOf<typeof works.updateOpen>): Promise<Work> {
    return this.edits.update(ctx, 'open', input);
  }

  @Handles(works.updatePlanned)
  updatePlanned(ctx: Context, input: InputOf<typeof works.updatePlanned>): Promise<Work> {
    return this.edits.update(ctx, 'planned', input);
  }

  @Handles(works.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Work> {
    return this.edits.setActive(ctx, 'open', id, 'deactivate');
  }

  @Handles(works.restore)
  restore(ctx: Context, { id }: ById): Promise<Work> {
    return this.edits.setActive(ctx, 'open', id, 'restore');
  }

  @Handles(works.deactivatePlanned)
  deactivatePlanned(ctx: Context, { id }: ById): Promise<Work> {
    return this.edits.setActive(ctx, 'planned', id, 'deactivate');
  }

  @Handles(works.restorePlanned)
  restorePlanned(ctx: Context, { id }: ById): Promise<Work> {
    return this.edits.setActive(ctx, 'planned', id, 'restore');
  }

  @Handles(workCalls.checkEditable)
  async checkEditable(ctx: Context, { id }: ById): Promise<Done> {
    ctx.require(`works.${(await getWork(this.store.read(ctx), id)).phase}:edit`);
    return {};
  }
}
