import type { Text } from '@remise/contracts';
import type { Section } from '../kit/core/area';

/** The menu, in the order of the association's role sheet. */
export const SECTIONS: Readonly<Record<Section, { icon: string; name: Text }>> = {
  runs: { icon: 'train', name: { de: 'Anlässe', en: 'Runs', fr: 'Courses' } },
  staff: { icon: 'groups', name: { de: 'Personal', en: 'Crew', fr: 'Personnel' } },
  works: { icon: 'build', name: { de: 'Arbeiten', en: 'Works', fr: 'Travaux' } },
  news: { icon: 'campaign', name: { de: 'News', en: 'News', fr: 'Actualités' } },
  archive: { icon: 'inventory_2', name: { de: 'Archiv', en: 'Archive', fr: 'Archives' } },
  masterData: {
    icon: 'category',
    name: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
  },
  appointments: { icon: 'event', name: { de: 'Termine', en: 'Appointments', fr: 'Échéances' } },
  logs: { icon: 'history', name: { de: 'Protokolle', en: 'Logs', fr: 'Journaux' } },
  data: { icon: 'table_chart', name: { de: 'Daten', en: 'Data', fr: 'Données' } },
  settings: { icon: 'settings', name: { de: 'Einstellungen', en: 'Settings', fr: 'Paramètres' } },
  account: { icon: 'person', name: { de: 'Konto', en: 'Account', fr: 'Compte' } },
};
