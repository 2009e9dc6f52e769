import { defineTables } from '..';

export const CERTIFICATE_TABLES = defineTables('identity', {
  certificate: {
    name: { de: 'Nachweis', en: 'Certificate', fr: 'Attestation' },
    row: 'users.certificates',
    partOf: { club_user: 'userId' },
    erasedBy: 'userId',
    export: false,
    fields: {
      typeId: { de: 'Art', en: 'Type', fr: 'Type' },
    },
    unshown: ['expiryTyped'],
  },
  certificate_type: {
    name: { de: 'Nachweisart', en: 'Certificate type', fr: 'Type d’attestation' },
    row: 'certificate-types',
    fields: {
      validityMonths: { de: 'Gültigkeit (Monate)', en: 'Validity (months)', fr: 'Validité (mois)' },
      renewalMonths: {
        de: 'Erneuerung (Monate)',
        en: 'Renewal (months)',
        fr: 'Renouvellement (mois)',
      },
    },
  },
});
