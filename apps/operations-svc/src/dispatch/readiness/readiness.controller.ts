import { Controller } from '@nestjs/common';
import type { ById } from '@remise/contracts';
import { readiness, type Readiness } from '@remise/contracts/operations/readiness';
import { Context, Handles, Store } from '@remise/service';
import { RunEntity } from '../../planning/runs/run.entity';
import { ReadinessService, visibleTo } from './readiness.service';

@Controller()
export class ReadinessController {
  constructor(
    private readonly store: Store,
    private readonly readiness: ReadinessService,
  ) {}

  @Handles(readiness.get)
  async get(ctx: Context, { id }: ById): Promise<Readiness> {
    const reader = this.store.read(ctx);
    const assessment = await this.readiness.of(reader, await reader.get(RunEntity, id));
    return visibleTo(ctx, assessment.readiness);
  }
}
