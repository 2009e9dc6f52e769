import type { PageSpec } from '../../../../kit/core/area';

export const USER_PAGES: readonly PageSpec[] = [
  {
    path: 'users',
    title: { de: 'Benutzer', en: 'Users', fr: 'Utilisateurs' },
    access: 'users:view',
    menu: 'settings',
    load: async () => (await import('./users-page')).UsersPage,
  },
  {
    path: 'users/:id',
    title: { de: 'Benutzer', en: 'User', fr: 'Utilisateur' },
    access: 'users:view',
    load: async () => (await import('./user-page')).UserPage,
    tabs: [
      {
        path: 'access',
        title: { de: 'Rollen und Anmeldung', en: 'Roles and sign-in', fr: 'Rôles et connexion' },
        access: 'users:view',
        load: async () => (await import('./access-tab')).AccessTab,
      },
      {
        path: 'details',
        title: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
        access: 'users.details:view',
        load: async () => (await import('./details-tab')).DetailsTab,
      },
      {
        path: 'id-documents',
        title: { de: 'Ausweisdaten', en: 'ID documents', fr: 'Pièces d’identité' },
        access: 'users.id-documents:view',
        load: async () => (await import('./record-tabs')).IdDocumentsTab,
      },
      {
        path: 'certificates',
        title: { de: 'Nachweise', en: 'Certificates', fr: 'Attestations' },
        access: 'users.certificates:view',
        load: async () => (await import('./record-tabs')).CertificatesTab,
      },
      {
        path: 'functions',
        title: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
        access: 'users.functions:view',
        load: async () => (await import('./functions-tab')).FunctionsTab,
      },
    ],
  },
];
