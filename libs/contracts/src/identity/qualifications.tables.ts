import { defineTables } from '..';

export const QUALIFICATION_TABLES = defineTables('identity', {
  qualification: {
    name: { de: 'Befähigung', en: 'Qualification', fr: 'Qualification' },
    row: 'qualifications',
    fields: {
      certificateTypeIds: { de: 'Nachweisarten', en: 'Certificate types', fr: 'Attestations' },
    },
  },
});
