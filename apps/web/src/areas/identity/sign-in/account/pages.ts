import type { PageSpec } from '../../../../kit/core/area';

const menu = 'account';

export const ACCOUNT_PAGES: readonly PageSpec[] = [
  {
    path: 'account/profile',
    title: { de: 'Persönliche Daten', en: 'Personal data', fr: 'Données personnelles' },
    access: 'account.profile:view',
    menu,
    load: async () => (await import('./profile-page')).ProfilePage,
  },
  {
    path: 'account/id-documents',
    title: { de: 'Ausweisdaten', en: 'ID documents', fr: 'Pièces d’identité' },
    access: 'account.id-documents:view',
    menu,
    load: async () => (await import('./record-pages')).MyIdDocumentsPage,
  },
  {
    path: 'account/certificates',
    title: { de: 'Meine Nachweise', en: 'My certificates', fr: 'Mes attestations' },
    access: 'account.certificates:view',
    menu,
    load: async () => (await import('./record-pages')).MyCertificatesPage,
  },
  {
    path: 'account/functions',
    title: { de: 'Meine Funktionen', en: 'My functions', fr: 'Mes fonctions' },
    access: 'account.functions:view',
    menu,
    load: async () => (await import('./record-pages')).MyFunctionsPage,
  },
  {
    path: 'account/sign-in',
    title: { de: 'Anmeldung', en: 'Sign-in', fr: 'Connexion' },
    access: 'signed-in',
    menu,
    load: async () => (await import('./security-page')).SecurityPage,
  },
];
