import { Controller } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { closing, type Closing } from '@remise/contracts/operations/closing';
import { Context, Handles, Store } from '@remise/service';
import { Plans } from '../../planning/itinerary/plans.service';
import { ClosingCommands } from './closing-commands.service';
import { Closings } from './closings.service';

@Controller()
export class ClosingController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly closings: Closings,
    private readonly commands: ClosingCommands,
  ) {}

  @Handles(closing.get)
  async get(ctx: Context, { id }: ById): Promise<Closing> {
    const reader = this.store.read(ctx);
    const plan = await this.plans.one(reader, id);
    return this.closings.view(reader, plan.run, await this.closings.figuresOf(reader, plan));
  }

  @Handles(closing.save)
  save(ctx: Context, input: InputOf<typeof closing.save>): Promise<Closing> {
    return this.commands.save(ctx, input);
  }

  @Handles(closing.close)
  close(ctx: Context, input: InputOf<typeof closing.close>): Promise<Closing> {
    return this.commands.close(ctx, input);
  }

  @Handles(closing.reopen)
  reopen(ctx: Context, input: InputOf<typeof closing.reopen>): Promise<Closing> {
    return this.commands.reopen(ctx, input);
  }
}
