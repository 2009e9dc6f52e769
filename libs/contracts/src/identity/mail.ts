import * as z from 'zod';
import { Id, Instant, StoredFile, defineEvent, defineOperations, governedBy } from '..';
import { Done, byId, defineProblems, listFields, pageOf, recordFields, type Text } from '..';

/** `held`: the installation has no SMTP server. `sent`: the server has accepted the mail. `outdated`: its link had stopped working. */
const MAIL_STATUSES = ['held', 'queued', 'sent', 'failed', 'no-address', 'outdated'] as const;
export type MailStatus = (typeof MAIL_STATUSES)[number];

export const MAIL_STATUS_NAMES: Record<MailStatus, Text> = {
  held: { de: 'Zurückgehalten', en: 'Held', fr: 'Retenu' },
  queued: { de: 'Wartet', en: 'Queued', fr: 'En attente' },
  sent: { de: 'Versendet', en: 'Sent', fr: 'Envoyé' },
  failed: { de: 'Fehlgeschlagen', en: 'Failed', fr: 'Échec' },
  outdated: { de: 'Überholt', en: 'Outdated', fr: 'Périmé' },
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
    resendable: z
      .boolean()
      .describe('It has not arrived, held no sign-in link, and its recipient is active.'),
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

export const resendProblems = defineProblems('resend', {
  noAddress: {
    status: 409,
    de: 'Für {name} ist noch immer keine passende Adresse oder Nummer erfasst. Tragen Sie sie zuerst in den Stammdaten ein.',
    en: '{name} still has no address or number to send it to. Enter one in their master data first.',
    fr: '{name} n’a toujours pas d’adresse ou de numéro qui convienne. Saisissez-en d’abord dans ses données de base.',
  },
  inactive: {
    status: 409,
    de: '{name} ist deaktiviert und erhält nichts mehr.',
    en: '{name} is inactive, and is sent nothing any more.',
    fr: 'La fiche de {name} est désactivée : plus rien ne lui est envoyé.',
  },
});

export const Receipt = Id.optional().describe(
  'Comes back in `mailFailed` if the word does not arrive.',
);

/** Asks identity-svc to mail people. Each recipient gets a plain-text mail of their own, whose answers go to the actor. */
export const mailRequested = defineEvent('mail.requested', {
  userIds: z.array(Id),
  addresses: z.array(z.string()).describe('Recipients who are not users.'),
  subject: z.string(),
  text: z.string(),
  attachments: z.array(StoredFile),
  personal: z.boolean().optional().describe('The actor signs it.'),
  receipt: Receipt,
});

/** A mail that carried a receipt was refused for good, or could not be handed over. */
export const mailFailed = defineEvent('mail.failed', { receipt: Id });
