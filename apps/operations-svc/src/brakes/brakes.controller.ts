import { Controller } from '@nestjs/common';
import type { ById } from '@remise/contracts';
import { brakes, type Brakes } from '@remise/contracts/operations/brakes';
import { Context, Handles, Store, type Feature } from '@remise/service';
import { ConsistService } from '../consist/consist.service';
import { RunEntity } from '../runs/run.entity';
import { calculateBrakes } from './brakes.rules';

@Controller()
export class BrakesController {
  constructor(
    private readonly store: Store,
    private readonly consists: ConsistService,
  ) {}

  @Handles(brakes.get)
  async get(ctx: Context, { id }: ById): Promise<Brakes> {
    const reader = this.store.read(ctx);
    const run = await reader.get(RunEntity, id);
    return calculateBrakes(await this.consists.trainOf(reader, id), run.trainCategory);
  }
}

export const brakesFeature: Feature = { controllers: [BrakesController] };
