import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    add: { de: 'Neuer Ausweis', en: 'New ID document', fr: 'Nouvelle pièce' },
    empty: {
      de: 'Noch kein Ausweis erfasst.',
      en: 'No ID document has been recorded yet.',
      fr: 'Aucune pièce d’identité saisie.',
    },
    kind: { de: 'Art', en: 'Kind', fr: 'Genre' },
    number: { de: 'Nummer', en: 'Number', fr: 'Numéro' },
    issuer: { de: 'Ausgestellt von', en: 'Issued by', fr: 'Délivrée par' },
    issuedOn: { de: 'Ausgestellt am', en: 'Issued on', fr: 'Délivrée le' },
    expiresOn: { de: 'Gültig bis', en: 'Valid until', fr: 'Valable jusqu’au' },
    expired: { de: 'Abgelaufen', en: 'Expired', fr: 'Échue' },
    scan: { de: 'Scan', en: 'Scan', fr: 'Scan' },
    chooseScan: {
      de: 'Scan wählen (Bild oder PDF)',
      en: 'Choose a scan (picture or PDF)',
      fr: 'Choisir un scan (image ou PDF)',
    },
  }),
};
