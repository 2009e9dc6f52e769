import { Controller } from '@nestjs/common';
import { type ById, type InputOf } from '@remise/contracts';
import { workflow, works, type Work, type WorkStep } from '@remise/contracts/maintenance/works';
import { Context, Handles, Store } from '@remise/service';
import { WorkCorrectionsService } from './corrections.service';
import { WorkStepEntity } from './work-step.entity';
import { getWork } from './work-access';
import { WorkflowService } from './workflow.service';

@Controller()
export class WorkflowController {
  constructor(
    private readonly store: Store,
    private readonly corrections: WorkCorrectionsService,
    private readonly workflow: WorkflowService,
  ) {}

  @Handles(workflow.plan)
  plan(ctx: Context, input: InputOf<typeof workflow.plan>): Promise<Work> {
    return this.workflow.plan(ctx, input);
  }

  @Handles(workflow.setStatus)
  setStatus(ctx: Context, input: InputOf<typeof workflow.setStatus>): Promise<Work> {
    return this.workflow.setStatus(ctx, input);
  }

  @Handles(workflow.close)
  close(ctx: Context, input: InputOf<typeof workflow.close>): Promise<Work> {
    return this.workflow.close(ctx, input);
  }

  @Handles(workflow.reopen)
  reopen(ctx: Context, input: InputOf<typeof workflow.reopen>): Promise<Work> {
    return this.workflow.reopen(ctx, input);
  }

  @Handles(works.correct)
  correct(ctx: Context, input: InputOf<typeof works.correct>): Promise<Work> {
    return this.corrections.correct(ctx, input);
  }

  @Handles(workflow.void)
  void(ctx: Context, input: InputOf<typeof workflow.void>): Promise<Work> {
    return this.corrections.void(ctx, input);
  }

  @Handles(workflow.history)
  async history(ctx: Context, { id }: ById): Promise<WorkStep[]> {
    const reader = this.store.read(ctx);
    return reader.find(WorkStepEntity, { workId: (await getWork(reader, id)).id });
  }
}
