import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import { consist } from '@remise/contracts/operations/consist';
import type { Consist, VehicleOption } from '@remise/contracts/operations/consist';
import { Context, Handles } from '@remise/service';
import { Consists } from './consists.service';

@Controller()
export class ConsistController {
  constructor(private readonly consists: Consists) {}

  @Handles(consist.get)
  get(ctx: Context, input: ById): Promise<Consist> {
    return this.consists.get(ctx, input);
  }

  @Handles(consist.set)
  set(ctx: Context, input: InputOf<typeof consist.set>): Promise<Consist> {
    return this.consists.set(ctx, input);
  }

  @Handles(consist.vehicleOptions)
  vehicleOptions(
    ctx: Context,
    query: InputOf<typeof consist.vehicleOptions>,
  ): Promise<Page<VehicleOption>> {
    return this.consists.vehicleOptions(ctx, query);
  }
}
