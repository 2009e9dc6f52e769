import { defineTables } from '..';

export const PLACE_TABLES = defineTables('operations', {
  place: {
    name: { de: 'Ort', en: 'Place', fr: 'Lieu' },
    row: 'places',
    fields: {
      uic: { de: 'UIC-Nummer', en: 'UIC number', fr: 'Numéro UIC' },
      latitude: { de: 'Breitengrad', en: 'Latitude', fr: 'Latitude' },
      longitude: { de: 'Längengrad', en: 'Longitude', fr: 'Longitude' },
    },
  },
});
