import { defineTables } from '..';

export const CONFIGURATION_TABLES = defineTables('maintenance', {
  configuration: {
    name: { de: 'Konfiguration', en: 'Configuration', fr: 'Configuration' },
    row: 'configurations',
    fields: {
      nodes: { de: 'Aufbau', en: 'Structure', fr: 'Structure' },
    },
  },
});
