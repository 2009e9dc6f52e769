import { defineTables } from '..';

export const TERMS_TABLES = defineTables('identity', {
  acceptance: {
    name: { de: 'Zustimmung', en: 'Acceptance', fr: 'Acceptation' },
    row: 'terms',
    export: false,
    fields: {
      termsId: { de: 'Bedingungen', en: 'Terms', fr: 'Conditions' },
    },
  },
  terms: {
    name: { de: 'Nutzungsbedingungen', en: 'Terms of use', fr: 'Conditions d’utilisation' },
    row: 'terms',
    fields: {
      publishedAt: { de: 'Veröffentlicht am', en: 'Published on', fr: 'Publié le' },
    },
  },
});
