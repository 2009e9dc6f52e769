import { ID_DOCUMENT_TABLES } from '@remise/contracts/identity/id-documents.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(ID_DOCUMENT_TABLES.id_document),
  ...WORDS,
  ...texts({
    add: { de: 'Neuer Ausweis', en: 'New ID document', fr: 'Nouvelle pièce' },
    empty: {
      de: 'Noch kein Ausweis erfasst.',
      en: 'No ID document has been recorded yet.',
      fr: 'Aucune pièce d’identité saisie.',
    },
    issuer: { de: 'Ausgestellt von', en: 'Issued by', fr: 'Délivrée par' },
    issuedOn: { de: 'Ausgestellt am', en: 'Issued on', fr: 'Délivrée le' },
    expired: { de: 'Abgelaufen', en: 'Expired', fr: 'Échue' },
    chooseScan: {
      de: 'Scan wählen (Bild oder PDF)',
      en: 'Choose a scan (picture or PDF)',
      fr: 'Choisir un scan (image ou PDF)',
    },
  }),
};
