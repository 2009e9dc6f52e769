import { formatEvn } from '@remise/contracts/maintenance/evn';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { formRules, requireRemovable, required, type Importer } from '@remise/imports';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';

const TABS = [vehicles.updateDetails, vehicles.updateTechnical, vehicles.updateSeats];
const read = formRules(vehicles.create.input);

export const vehiclesImporter: Importer<VehicleEntity> = {
  kind: 'vehicles',
  entity: VehicleEntity,
  unique: ['evn', 'name'],
  nameOf: ({ name }) => name,
  rules: async (reader) => ({
    records: await reader.find(VehicleEntity, {}),
    read,
    checkNew({ name, evn, ...vehicle }) {
      reader.ctx.require(vehicles.create.permission);
      // Fleet lists often know a coach by its number alone.
      return { ...vehicle, evn, name: required(name ?? (evn ? formatEvn(evn) : null), 'name') };
    },
    checkChange(_, changes) {
      for (const { input, permission } of TABS)
        if (Object.keys(changes).some((field) => field in input.shape))
          reader.ctx.require(permission);
    },
  }),
  checkRemoval: (ctx, vehicle) => requireRemovable(ctx, 'vehicles:delete', vehicle),
};
