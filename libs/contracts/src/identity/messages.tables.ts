import { defineTables } from '..';

export const MESSAGE_TABLES = defineTables('identity', {
  mail_draft: {
    name: { de: 'E-Mail-Entwurf', en: 'Mail draft', fr: 'Brouillon' },
    row: 'author',
    erasedBy: 'createdBy',
    composed: ['addresses'],
    export: { as: 'mailDrafts', by: ['createdBy'], private: true },
    unshown: ['addresses'],
  },
  message: {
    name: { de: 'Nachricht', en: 'Message', fr: 'Message' },
    row: 'author',
    erasedBy: 'userId',
    composed: ['subject', 'text', 'senderName'],
    typedBy: 'senderId',
    export: { as: 'messages', private: true },
    unshown: ['outgoing', 'senderId', 'readAt'],
  },
  preference: {
    name: { de: 'Eigene Einstellung', en: 'Own setting', fr: 'Réglage personnel' },
    row: 'author',
    erasedBy: 'userId',
    export: { as: 'preferences' },
    fields: {
      minimumMinutes: { de: 'Mindestpraxis', en: 'Minimum practice', fr: 'Pratique minimale' },
    },
    unshown: ['channels'],
  },
});
