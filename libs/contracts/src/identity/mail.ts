import * as z from 'zod';
import { Id, Instant, StoredFile, defineEvent, defineOperations, governedBy } from '..';
import { Done, byId, listFields, pageOf, recordFields, type Text } from '..';

/** `held`: the installation has no SMTP server. `sent`: the server has accepted the mail. */
const MAIL_STATUSES = ['held', 'queued', 'sent', 'failed', 'no-address'] as const;
export type MailStatus = (typeof MAIL_STATUSES)[number];

export const MAIL_STATUS_NAMES: Record<MailStatus, Text> = {
  held: { de: 'Zurückgehalten', en: 'Held', fr: 'Retenu' },
  queued: { de: 'Wartet', en: 'Queued', fr: 'En attente' },
  sent: { de: 'Versendet', en: 'Sent', fr: 'Envoyé' },
  failed: { de: 'Fehlgeschlagen', en: 'Failed', fr: 'Échec' },
  'no-address': { de: 'Keine Adresse', en: 'No address', fr: 'Sans adresse' },
};

export const Mail = z
  .object({
    ...recordFields,
    userId: Id.nullable(),
    recipientName: z.string(),
    subject: z.string(),
    status: z.enum(MAIL_STATUSES),
    attempts: z.int(),
    sentAt: Instant.nullable(),
    resendable: z.boolean().describe('It has not arrived, and held no sign-in link.'),
    // A server's refusal often repeats the address.
    ...governedBy('users.details', { address: z.string(), error: z.string() }),
  })
  .meta({ id: 'Mail' });
export type Mail = z.infer<typeof Mail>;

const listing = {
  input: {
    ...listFields('-createdAt', 'subject', 'status'),
    status: z.enum(MAIL_STATUSES).optional(),
  },
  output: pageOf(Mail),
};

export const mails = defineOperations('identity', 'mails', {
  list: {
    summary: 'The club’s outgoing mail and what became of it, without its text',
    route: 'GET /clubs/{club}/mails',
    permission: 'logs:view',
    ...listing,
  },
  mine: {
    summary: 'The mail to me',
    route: 'GET /clubs/{club}/me/mails',
    permission: 'account.logs:view',
    ...listing,
  },
  resend: {
    summary: 'Queue a failed mail again, to the person’s present address',
    route: 'POST /clubs/{club}/mails/{id}/resend',
    permission: 'logs:view',
    input: byId,
    output: Done,
  },
});

/** Asks identity-svc to mail people. Each recipient gets a plain-text mail of their own. */
export const mailRequested = defineEvent('mail.requested', {
  userIds: z.array(Id),
  addresses: z.array(z.string()).describe('Recipients who are not users.'),
  subject: z.string(),
  text: z.string(),
  attachments: z.array(StoredFile),
});
