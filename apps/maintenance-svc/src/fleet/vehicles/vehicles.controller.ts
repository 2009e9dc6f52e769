import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { fleet, type FleetVehicle } from '@remise/contracts/maintenance/fleet';
import { vehiclePictures, vehicles, type Vehicle } from '@remise/contracts/maintenance/vehicles';
import { Bus, Context, Handles, Store } from '@remise/service';
import { byName, pickersOf } from '../workshop/pickers';
import { Workshop } from '../workshop/workshop';
import { VehicleEntity } from './vehicle.entity';

@Controller()
export class VehiclesController {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
    private readonly bus: Bus,
  ) {}

  @Handles(vehicles.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Vehicle>> {
    return this.store
      .read(ctx)
      .list(VehicleEntity, query, { search: ['name', 'evn', 'manufacturer'] });
  }

  @Handles(vehicles.get)
  get(ctx: Context, { id }: ById): Promise<Vehicle> {
    return this.store.read(ctx).get(VehicleEntity, id);
  }

  @Handles(vehicles.create)
  create(ctx: Context, input: InputOf<typeof vehicles.create>): Promise<Vehicle> {
    return this.store.write(ctx, (tx) => tx.insert(VehicleEntity, input));
  }

  @Handles(vehicles.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof vehicles.updateDetails>): Promise<Vehicle> {
    return this.store.write(ctx, (tx) => tx.update(VehicleEntity, input, input));
  }

  @Handles(vehicles.updateTechnical)
  updateTechnical(ctx: Context, input: InputOf<typeof vehicles.updateTechnical>): Promise<Vehicle> {
    return this.store.write(ctx, (tx) => tx.update(VehicleEntity, input, input));
  }

  @Handles(vehicles.updateSeats)
  updateSeats(ctx: Context, input: InputOf<typeof vehicles.updateSeats>): Promise<Vehicle> {
    return this.store.write(ctx, (tx) => tx.update(VehicleEntity, input, input));
  }

  @Handles(vehicles.setPicture)
  async setPicture(ctx: Context, input: InputOf<typeof vehicles.setPicture>): Promise<Vehicle> {
    const { id, pictureId } = input;
    // archive-svc refuses a picture that is not this vehicle's.
    if (pictureId)
      await this.bus.call(ctx, vehiclePictures.operations.content, { ownerId: id, id: pictureId });
    return this.store.write(ctx, (tx) => tx.update(VehicleEntity, { id }, { pictureId }));
  }

  @Handles(vehicles.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Vehicle> {
    return this.workshop.write(ctx, (tx) => tx.deactivate(VehicleEntity, id));
  }

  @Handles(vehicles.restore)
  restore(ctx: Context, { id }: ById): Promise<Vehicle> {
    return this.workshop.write(ctx, (tx) => tx.restore(VehicleEntity, id));
  }

  @Handles(fleet.named)
  named(ctx: Context, { words }: InputOf<typeof fleet.named>): Promise<Option[]> {
    return this.store.read(ctx).named(VehicleEntity, words);
  }

  @Handles(fleet.vehicles)
  lookUp(ctx: Context, input: InputOf<typeof fleet.vehicles>): Promise<FleetVehicle[]> {
    return this.store.read(ctx).lookUp(VehicleEntity, input, 'name');
  }
}

export const VEHICLE_PICKERS = pickersOf('vehicles', byName(VehicleEntity));
