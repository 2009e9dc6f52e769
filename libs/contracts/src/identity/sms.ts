import { Done, byId, defineOperations } from '..';
import { mails } from './mail';

/** The log shows an SMS as it does a mail, with the number as its `address`. */
const listing = { input: mails.list.input.shape, output: mails.list.output };

export const sms = defineOperations('identity', 'sms', {
  list: {
    ...listing,
    summary: 'The club’s outgoing SMS and what became of them, without their text',
    route: 'GET /clubs/{club}/sms',
    permission: 'logs:view',
  },
  mine: {
    ...listing,
    summary: 'The SMS to me',
    route: 'GET /clubs/{club}/me/sms',
    permission: 'account.logs:view',
  },
  resend: {
    summary: 'Queue a failed SMS again, to the person’s present number',
    route: 'POST /clubs/{club}/sms/{id}/resend',
    permission: 'logs:view',
    input: byId,
    output: Done,
  },
});
