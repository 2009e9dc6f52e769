import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import type { Told } from '@remise/contracts/operations/telling';
import { trains, type Train } from '@remise/contracts/operations/trains';
import { Context, Handles, Store } from '@remise/service';
import { stopsOf } from '../../planning/route/named-stops';
import { RunEntity } from '../../planning/runs/run.entity';
import { trainsOf } from '../../planning/trains/trains.rules';
import { TrainCancellations } from './train-cancellations.service';

@Controller()
export class TrainsController {
  constructor(
    private readonly store: Store,
    private readonly cancellations: TrainCancellations,
  ) {}

  @Handles(trains.list)
  async list(ctx: Context, { id }: ById): Promise<Page<Train>> {
    const reader = this.store.read(ctx);
    const items = trainsOf({
      run: await reader.get(RunEntity, id),
      stops: await stopsOf(reader, [id]),
    });
    return { items, total: items.length };
  }

  @Handles(trains.cancel)
  cancel(ctx: Context, input: InputOf<typeof trains.cancel>): Promise<Told> {
    return this.cancellations.set(ctx, input, true);
  }

  @Handles(trains.reinstate)
  reinstate(ctx: Context, input: InputOf<typeof trains.reinstate>): Promise<Told> {
    return this.cancellations.set(ctx, input, false);
  }
}
