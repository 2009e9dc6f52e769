import { Controller } from '@nestjs/common';
import type { InputOf, Page } from '@remise/contracts';
import { formatDay } from '@remise/contracts';
import {
  MILESTONE_KIND_NAMES,
  milestones,
  type Milestone,
} from '@remise/contracts/maintenance/milestones';
import type { OfVehicle } from '@remise/contracts/maintenance/of-vehicle';
import { Context, Handles, Store, type Transaction } from '@remise/service';
import {
  correctEntry,
  deactivateEntry,
  restoreEntry,
  type Wording,
} from '../corrections/corrections';
import { rowOfVehicle } from '../vehicles/of-vehicle';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { MilestoneEntity } from './milestone.entity';

const wordingOf = ({ club }: Context, milestone: MilestoneEntity): Wording => ({
  day: formatDay(milestone.date),
  kind: MILESTONE_KIND_NAMES[milestone.kind][club.language],
  title: milestone.title,
  text: milestone.description,
});

@Controller()
export class MilestonesController {
  constructor(private readonly store: Store) {}

  @Handles(milestones.list)
  async list(ctx: Context, query: InputOf<typeof milestones.list>): Promise<Page<Milestone>> {
    const reader = this.store.read(ctx);
    const { id: vehicleId } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(MilestoneEntity, query, {
      search: ['title', 'description'],
      where: { vehicleId },
    });
  }

  @Handles(milestones.create)
  create(ctx: Context, input: InputOf<typeof milestones.create>): Promise<Milestone> {
    return this.store.write(ctx, async (tx) => {
      await tx.load(VehicleEntity, { id: input.vehicleId });
      return tx.insert(MilestoneEntity, input);
    });
  }

  @Handles(milestones.update)
  update(ctx: Context, input: InputOf<typeof milestones.update>): Promise<Milestone> {
    return this.change(ctx, input, (tx) =>
      correctEntry(tx, MilestoneEntity, input, (one) => wordingOf(ctx, one)),
    );
  }

  @Handles(milestones.deactivate)
  deactivate(ctx: Context, input: InputOf<typeof milestones.deactivate>): Promise<Milestone> {
    return this.change(ctx, input, (tx) => deactivateEntry(tx, MilestoneEntity, input));
  }

  @Handles(milestones.restore)
  restore(ctx: Context, input: OfVehicle): Promise<Milestone> {
    return this.change(ctx, input, (tx) => restoreEntry(tx, MilestoneEntity, input.id));
  }

  private change(
    ctx: Context,
    row: OfVehicle,
    step: (tx: Transaction) => Promise<Milestone>,
  ): Promise<Milestone> {
    return this.store.write(ctx, async (tx) => {
      await rowOfVehicle(tx, MilestoneEntity, row);
      return step(tx);
    });
  }
}
