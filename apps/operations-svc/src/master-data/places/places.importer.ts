import { places } from '@remise/contracts/operations/places';
import {
  formRules,
  importerController,
  requireRemovable,
  required,
  type Importer,
} from '@remise/imports';
import { PlaceEntity } from './place.entity';

const read = formRules(places.create.input);

const placesImporter: Importer<PlaceEntity> = {
  kind: 'places',
  entity: PlaceEntity,
  unique: ['uic', 'name'],
  nameOf: ({ name }) => name,
  rules: async (reader) => ({
    records: await reader.find(PlaceEntity, {}),
    read,
    checkNew(place) {
      reader.ctx.require(places.create.permission);
      return { ...place, name: required(place.name, 'name') };
    },
    checkChange: () => reader.ctx.require(places.update.permission),
  }),
  checkRemoval: (ctx, place) => requireRemovable(ctx, 'places:delete', place),
};

export const ImporterController = importerController('operations', [placesImporter], {
  people: ['duty.user_id'],
  places: ['stop.place_id', 'duty.place_id'],
  vehicles: ['consist_entry.vehicle_id'],
});
