import { Controller } from '@nestjs/common';
import type { ById, InputOf, OutputOf } from '@remise/contracts';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import { Context, Handles } from '@remise/service';
import { EffortService } from './effort.service';

@Controller()
export class EffortController {
  constructor(private readonly effort: EffortService) {}

  @Handles(effort.list)
  list(ctx: Context, query: InputOf<typeof effort.list>): Promise<OutputOf<typeof effort.list>> {
    return this.effort.list(ctx, query);
  }

  @Handles(effort.book)
  book(ctx: Context, input: InputOf<typeof effort.book>): Promise<Effort> {
    return this.effort.book(ctx, input);
  }

  @Handles(effort.update)
  update(ctx: Context, input: InputOf<typeof effort.update>): Promise<Effort> {
    return this.effort.update(ctx, input);
  }

  @Handles(effort.void)
  void(ctx: Context, input: InputOf<typeof effort.void>): Promise<Effort> {
    return this.effort.void(ctx, input);
  }

  @Handles(effort.deactivate)
  deactivate(ctx: Context, input: ById): Promise<Effort> {
    return this.effort.deactivate(ctx, input);
  }

  @Handles(effort.restore)
  restore(ctx: Context, input: ById): Promise<Effort> {
    return this.effort.restore(ctx, input);
  }
}
