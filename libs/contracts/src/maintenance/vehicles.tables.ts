import { defineTables } from '..';
import { VEHICLE_LABELS } from './vehicle-labels';
import { SERVICE_STATE_NAMES, VEHICLE_KIND_NAMES, Vehicle } from './vehicles';

export const VEHICLE_TABLES = defineTables('maintenance', {
  vehicle: {
    name: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
    row: 'vehicles',
    contract: Vehicle,
    attachments: ['vehicles.details', 'vehicles.attachments'],
    fields: {
      ...VEHICLE_LABELS,
      pictureId: { de: 'Bild', en: 'Picture', fr: 'Image' },
      serviceState: { de: 'Betriebszustand', en: 'Service state', fr: 'État de service' },
      outOfServiceSince: {
        de: 'Ausser Betrieb seit',
        en: 'Out of service since',
        fr: 'Hors service dès',
      },
      yearlyMetres: { de: 'Strecke pro Jahr', en: 'Distance a year', fr: 'Distance par an' },
      yearlyMinutes: { de: 'Stunden pro Jahr', en: 'Hours a year', fr: 'Heures par an' },
    },
    choices: { serviceState: SERVICE_STATE_NAMES, kind: VEHICLE_KIND_NAMES },
  },
});
