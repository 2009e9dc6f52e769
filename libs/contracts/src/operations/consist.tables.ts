import { VEHICLE_KIND_NAMES } from '../maintenance/vehicles';
import { defineTables } from '..';

export const CONSIST_TABLES = defineTables('operations', {
  consist_entry: {
    name: { de: 'Komposition', en: 'Consist', fr: 'Composition' },
    row: 'runs.consist',
    partOf: { run: 'runId' },
    fields: {
      stopId: { de: 'Ab Halt', en: 'From stop', fr: 'Depuis l’arrêt' },
      guest: { de: 'Gastfahrzeug', en: 'Guest vehicle', fr: 'Véhicule invité' },
      snapshot: { de: 'Fahrzeugdaten', en: 'Vehicle data', fr: 'Données du véhicule' },
      brakePosition: { de: 'Bremsstellung', en: 'Brake position', fr: 'Régime de frein' },
      brakeCutOut: { de: 'Bremse ausgeschaltet', en: 'Brake cut out', fr: 'Frein isolé' },
      hauledDead: { de: 'Geschleppt', en: 'Hauled dead', fr: 'Remorqué' },
      loadKg: { de: 'Ladung', en: 'Load', fr: 'Charge' },
    },
    choices: { kind: VEHICLE_KIND_NAMES },
  },
});
