import { defineTables } from '..';
import { MAIL_STATUS_NAMES, Mail } from './mail';

export const MAIL_TABLES = defineTables('identity', {
  mail: {
    name: { de: 'E-Mail', en: 'Mail', fr: 'E-mail' },
    row: 'logs',
    contract: Mail,
    erasedBy: 'userId',
    composed: ['subject', 'body', 'senderName', 'replyTo', 'error'],
    copies: ['attachments'],
    export: false,
    choices: { status: MAIL_STATUS_NAMES },
  },
});
