import { Controller } from '@nestjs/common';
import { type InputOf, type Page } from '@remise/contracts';
import { readings, type Reading } from '@remise/contracts/maintenance/meters';
import { Context, Handles, Store, ifGiven } from '@remise/service';
import { voidedFilter } from '../corrections/corrections';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { ReadingsService } from './readings.service';
import { ReadingEntity } from './usage.entities';

@Controller()
export class ReadingsController {
  constructor(
    private readonly store: Store,
    private readonly readings: ReadingsService,
  ) {}

  @Handles(readings.list)
  async list(ctx: Context, query: InputOf<typeof readings.list>): Promise<Page<Reading>> {
    const reader = this.store.read(ctx);
    const { id: vehicleId } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(ReadingEntity, query, {
      search: ['remark'],
      where: ifGiven({ vehicleId, meter: query.meter, voided: voidedFilter(query) }),
      sorts: { day: ['at', 'createdAt'] },
    });
  }

  @Handles(readings.create)
  create(ctx: Context, input: InputOf<typeof readings.create>): Promise<Reading> {
    return this.readings.create(ctx, input);
  }

  @Handles(readings.correct)
  correct(ctx: Context, input: InputOf<typeof readings.correct>): Promise<Reading> {
    return this.readings.correct(ctx, input);
  }

  @Handles(readings.void)
  void(ctx: Context, input: InputOf<typeof readings.void>): Promise<Reading> {
    return this.readings.void(ctx, input);
  }
}
