import { defineTables } from '..';

export const SYSTEM_TABLES = defineTables('identity', {
  club_mode: {
    name: { de: 'Wartungsmodus', en: 'Maintenance mode', fr: 'Mode de maintenance' },
    row: 'system',
    partOf: { club: null },
  },
  installation_mode: {
    name: {
      de: 'Wartungsmodus der Installation',
      en: 'Installation’s maintenance mode',
      fr: 'Mode de maintenance de l’installation',
    },
    row: 'system',
  },
});
