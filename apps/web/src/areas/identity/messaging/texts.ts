import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, fieldLabels, texts } from '../../../kit';

export const t = {
  ...fieldLabels(),
  ...WORDS,
  ...texts({
    write: { de: 'Neue Nachricht', en: 'New message', fr: 'Nouveau message' },
    send: { de: 'Senden', en: 'Send', fr: 'Envoyer' },
    reply: { de: 'Antworten', en: 'Reply', fr: 'Répondre' },
    open: { de: 'Öffnen', en: 'Open', fr: 'Ouvrir' },
    recipient: LABELS.recipientName,
    people: LABELS.userIds,
    groups: LABELS.groupIds,
    crew: { de: 'Personal eines Anlasses', en: 'A run’s crew', fr: 'Personnel d’une course' },
    bySms: {
      de: 'Zusätzlich an alle als SMS',
      en: 'Also to all as an SMS',
      fr: 'Aussi à tous par SMS',
    },
    show: { de: 'Anzeigen', en: 'Show', fr: 'Afficher' },
    unread: { de: 'Ungelesen', en: 'Unread', fr: 'Non lu' },
    sentBox: { de: 'Gesendet', en: 'Sent', fr: 'Envoyés' },
    markAll: { de: 'Alle gelesen', en: 'Mark all read', fr: 'Tout marquer comme lu' },
    markUnread: { de: 'Als ungelesen markieren', en: 'Mark unread', fr: 'Marquer comme non lu' },
    noMessages: {
      de: 'Keine Nachrichten. Hier kommt an, was Ihnen andere schreiben und woran Remise Sie erinnert.',
      en: 'No messages. What others write to you, and what Remise reminds you of, arrives here.',
      fr: 'Aucun message. Ce que d’autres vous écrivent et les rappels de Remise arrivent ici.',
    },
    sent: {
      de: 'Zum Versand übergeben. Empfänger: {recipients}.',
      en: 'Handed over for sending. Recipients: {recipients}.',
      fr: 'Transmis pour l’envoi. Destinataires : {recipients}.',
    },
    withoutAddress: {
      de: 'Ohne E-Mail-Adresse: {names}',
      en: 'Without an e-mail address: {names}',
      fr: 'Sans adresse e-mail : {names}',
    },
    unreachable: {
      de: 'Ohne E-Mail-Adresse und darum nicht erreicht: {names}. Bitte selbst verständigen.',
      en: 'Without an e-mail address, and so not reached: {names}. Please tell them yourself.',
      fr: 'Sans adresse e-mail, et donc sans nouvelle : {names}. Veuillez les avertir vous-même.',
    },
    draft: { de: 'Entwurf', en: 'Draft', fr: 'Brouillon' },
    wasSent: { de: 'Gesendet', en: 'Sent', fr: 'Envoyé' },
    discarded: { de: 'Verworfen', en: 'Discarded', fr: 'Abandonné' },
    newDraft: { de: 'Neue E-Mail', en: 'New mail', fr: 'Nouvel e-mail' },
    saveDraft: { de: 'Entwurf speichern', en: 'Save draft', fr: 'Enregistrer le brouillon' },
    noSubject: { de: '(ohne Betreff)', en: '(no subject)', fr: '(sans objet)' },
    noDrafts: {
      de: 'Keine Entwürfe. Gesendete E-Mails finden Sie bei den inaktiven.',
      en: 'No drafts. Mail that you have sent is among the inactive ones.',
      fr: 'Aucun brouillon. Les e-mails envoyés figurent parmi les inactifs.',
    },
    addresses: { de: 'Weitere Adressen', en: 'Other addresses', fr: 'Autres adresses' },
    addressesHint: {
      de: 'Mit Komma getrennt. Niemand sieht die Adressen der anderen.',
      en: 'Separated by commas. Nobody sees the others’ addresses.',
      fr: 'Séparées par des virgules. Personne ne voit les adresses des autres.',
    },
    attachments: { de: 'Anhänge', en: 'Attachments', fr: 'Pièces jointes' },
    attach: { de: 'Dateien anhängen', en: 'Attach files', fr: 'Joindre des fichiers' },
    sendNow: {
      de: '«{subject}» jetzt senden?',
      en: 'Send “{subject}” now?',
      fr: 'Envoyer « {subject} » maintenant ?',
    },
    noProvider: {
      de: 'SMS werden zurückgehalten, solange für diese Installation kein Anbieter eingerichtet ist.',
      en: 'SMS are held for as long as this installation has no provider.',
      fr: 'Les SMS sont retenus tant que cette installation n’a pas de fournisseur.',
    },
  }),
};
