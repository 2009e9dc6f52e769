import { defineTables } from '..';
import { MAIL_STATUS_NAMES, Mail } from './mail';

export const SMS_TABLES = defineTables('identity', {
  sms: {
    name: { de: 'SMS', en: 'SMS', fr: 'SMS' },
    row: 'logs',
    contract: Mail,
    erasedBy: 'userId',
    composed: ['subject', 'body'],
    export: { as: 'sms', fields: ['address', 'subject', 'status'] },
    choices: { status: MAIL_STATUS_NAMES },
  },
});
