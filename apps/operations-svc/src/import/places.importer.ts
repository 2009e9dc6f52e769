import { places } from '@remise/contracts/operations/places';
import { formRules, importerFeature, required, unlessInUse, type Importer } from '@remise/imports';
import { sql } from '@remise/service';
import { PlaceEntity } from '../places/place.entity';

const read = formRules(places.create.input);

const placesImporter: Importer<PlaceEntity> = {
  kind: 'places',
  entity: PlaceEntity,
  unique: ['uic', 'name'],
  nameOf: ({ name }) => name,
  rules: async (reader) => ({
    records: await reader.find(PlaceEntity, { active: true }),
    read,
    checkNew(place) {
      reader.ctx.require(places.create.permission);
      return { ...place, name: required(place.name, 'name') };
    },
    checkChange: () => reader.ctx.require(places.update.permission),
  }),
  removal: (reader) =>
    unlessInUse(
      reader,
      () => 'places:delete',
      sql`SELECT DISTINCT place_id AS id FROM stop WHERE club_id = ${reader.ctx.club.id}`,
    ),
};

export const importFeature = importerFeature('operations', placesImporter);
