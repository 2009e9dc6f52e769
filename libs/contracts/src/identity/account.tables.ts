import { defineTables } from '..';

export const ACCOUNT_TABLES = defineTables('identity', {
  account: {
    name: { de: 'Konto', en: 'Account', fr: 'Compte' },
    row: 'logs',
    tabs: { email: 'users.details' },
    fields: {
      superadmin: { de: 'SuperAdmin', en: 'SuperAdmin', fr: 'SuperAdmin' },
    },
    unshown: ['passwordHash'],
  },
  external_identity: {
    name: { de: 'Externe Anmeldung', en: 'External sign-in', fr: 'Connexion externe' },
    row: 'author',
    fields: {
      label: { de: 'Bezeichnung', en: 'Label', fr: 'Libellé' },
    },
  },
});
