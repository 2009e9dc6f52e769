import type { PageSpec } from '../../../../kit/core/area';

const access = 'roles:view';

export const ROLE_PAGES: readonly PageSpec[] = [
  {
    path: 'roles',
    title: { de: 'Rollen', en: 'Roles', fr: 'Rôles' },
    access,
    menu: 'settings',
    load: async () => (await import('./roles-page')).RolesPage,
    tabs: [
      {
        path: 'matrix',
        title: { de: 'Matrix', en: 'Matrix', fr: 'Matrice' },
        access,
        load: async () => (await import('./matrix-tab')).MatrixTab,
      },
      {
        path: 'why',
        title: { de: 'Rechte erklären', en: 'Explain rights', fr: 'Expliquer les droits' },
        access,
        load: async () => (await import('./why-tab')).WhyTab,
      },
      {
        path: 'own',
        title: { de: 'Eigene Rollen', en: 'Own roles', fr: 'Rôles propres' },
        access,
        load: async () => (await import('./own-roles-tab')).OwnRolesTab,
      },
      {
        path: 'history',
        title: { de: 'Verlauf', en: 'History', fr: 'Historique' },
        access,
        load: async () => (await import('./history-tab')).HistoryTab,
      },
    ],
  },
];
