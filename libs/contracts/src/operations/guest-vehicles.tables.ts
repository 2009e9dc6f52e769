import { VEHICLE_KIND_NAMES } from '../maintenance/vehicles';
import { defineTables } from '..';

export const GUEST_VEHICLE_TABLES = defineTables('operations', {
  guest_vehicle: {
    name: { de: 'Gastfahrzeug', en: 'Guest vehicle', fr: 'Véhicule invité' },
    row: 'runs.guest-vehicles',
    partOf: { run: 'runId' },
    choices: { kind: VEHICLE_KIND_NAMES },
  },
});
