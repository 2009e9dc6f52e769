import { Controller } from '@nestjs/common';
import type { InputOf, Page } from '@remise/contracts';
import { consistProblems } from '@remise/contracts/operations/consist';
import { guestVehicles, type GuestVehicle } from '@remise/contracts/operations/guest-vehicles';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { Context, Handles, Store } from '@remise/service';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { changeablePart, changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { Schedule } from '../schedule/schedule.service';
import { GuestVehicleEntity } from './guest-vehicle.entity';

@Controller()
export class GuestVehiclesController {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
  ) {}

  @Handles(guestVehicles.list)
  async list(ctx: Context, query: InputOf<typeof guestVehicles.list>): Promise<Page<GuestVehicle>> {
    const reader = this.store.read(ctx);
    const { id: runId } = await reader.get(RunEntity, query.runId);
    return reader.list(GuestVehicleEntity, query, { search: ['name', 'owner'], where: { runId } });
  }

  @Handles(guestVehicles.create)
  create(ctx: Context, input: InputOf<typeof guestVehicles.create>): Promise<GuestVehicle> {
    return this.store.write(ctx, async (tx) => {
      await changeableRun(tx, { id: input.runId });
      return tx.insert(GuestVehicleEntity, input);
    });
  }

  @Handles(guestVehicles.update)
  update(ctx: Context, input: InputOf<typeof guestVehicles.update>): Promise<GuestVehicle> {
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const { run } = await changeablePart(tx, GuestVehicleEntity, input);
      const guest = await tx.update(GuestVehicleEntity, input, input);
      await this.schedule.checkVehicles(tx, run);
      return guest;
    });
  }

  @Handles(guestVehicles.deactivate)
  deactivate(ctx: Context, target: PartOfRun): Promise<GuestVehicle> {
    return this.store.write(ctx, async (tx) => {
      await changeablePart(tx, GuestVehicleEntity, target);
      const guest = await tx.deactivate(GuestVehicleEntity, target.id);
      if (await tx.findOne(ConsistEntryEntity, { vehicleId: guest.id }))
        throw consistProblems.guestInTrain({ name: guest.name });
      return guest;
    });
  }

  @Handles(guestVehicles.restore)
  restore(ctx: Context, target: PartOfRun): Promise<GuestVehicle> {
    return this.store.write(ctx, async (tx) => {
      await changeablePart(tx, GuestVehicleEntity, target);
      return tx.restore(GuestVehicleEntity, target.id);
    });
  }
}
