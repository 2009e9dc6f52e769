import { defineTables } from '..';

export const API_TOKEN_TABLES = defineTables('identity', {
  api_token: {
    name: { de: 'API-Token', en: 'API token', fr: 'Jeton d’API' },
    row: 'users',
    fields: {
      issuerName: { de: 'Ausgestellt von', en: 'Issued by', fr: 'Délivré par' },
      usedAt: { de: 'Zuletzt benutzt', en: 'Last used', fr: 'Dernier usage' },
    },
    unshown: ['tokenDigest'],
  },
});
