import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Done, Download, Email, Id, Instant, Option, StoredFile, byId, byIdAndVersion } from '..';
import { deactivateAndRestore, defineOperations, defineProblems, line, listFields } from '..';
import { optional, pageOf, prose, recordFields, reference, requiredLine } from '..';
import { Unreachable } from './notices';

export const MAX_DRAFT_FILES = 10;
/** An SMS costs money, so only those who plan the roster can force one. */
export const SMS_RIGHT: Permission = 'roster:edit';

const audience = {
  userIds: z.array(reference('/users')).max(1000),
  groupIds: z.array(reference('/groups')).max(100),
  runId: reference('/runs').nullable().describe('This run’s crew. Needs `runs.crew:view`.'),
};
export type Audience = Partial<z.infer<z.ZodObject<typeof audience>>>;

const Files = z.array(StoredFile.pick({ name: true, size: true }).extend({ id: Id }));
const oneFile = { ...byId, fileId: Id };

export const Message = z
  .object({
    ...recordFields,
    outgoing: z.boolean().describe('The sender’s own copy.'),
    senderId: Id.nullable(),
    senderName: z.string(),
    recipientNames: z.string().describe('Only in the sender’s copy.'),
    subject: z.string(),
    text: z.string(),
    link: z.string(),
    readAt: Instant.nullable(),
    attachments: Files,
  })
  .meta({ id: 'Message' });
export type Message = z.infer<typeof Message>;

const Sent = z.object({
  recipients: z.int().describe('How many it reaches.'),
  withoutAddress: z.array(z.string()).describe('Who cannot be mailed.'),
  unreachable: z
    .array(Unreachable)
    .describe('Who has neither an inbox nor an address, and gets no SMS.'),
});
export type Sent = z.infer<typeof Sent>;

const picker = { input: listFields('name'), output: pageOf(Option) };
const MESSAGES = '/clubs/{club}/me/messages';

export const messages = defineOperations('identity', 'messages', {
  list: {
    summary: 'My inbox, or what I have sent',
    route: `GET ${MESSAGES}`,
    permission: 'account.messages:view',
    input: {
      ...listFields('-createdAt'),
      box: z.enum(['inbox', 'unread', 'sent']).default('inbox'),
    },
    output: pageOf(Message),
  },
  unread: {
    summary: 'Count my unread messages',
    route: `GET ${MESSAGES}/unread`,
    permission: 'account.messages:view',
    input: {},
    output: z.object({ count: z.int() }),
  },
  people: {
    ...picker,
    summary: 'The people to whom one can write',
    route: `GET ${MESSAGES}/people`,
    permission: 'account.messages:create',
  },
  groups: {
    ...picker,
    summary: 'The groups to which one can write',
    route: `GET ${MESSAGES}/groups`,
    permission: 'account.messages:create',
  },
  send: {
    summary: 'Write to people, groups or a run’s crew',
    route: `POST ${MESSAGES}`,
    permission: 'account.messages:create',
    input: {
      ...optional(audience),
      subject: requiredLine(),
      text: prose().default(''),
      bySms: z.boolean().default(false).describe(`Also as an SMS to all. Needs \`${SMS_RIGHT}\`.`),
      filesOf: reference('/me/drafts')
        .optional()
        .describe('A draft whose files are attached. It is used up.'),
    },
    output: Sent,
  },
  files: {
    summary: 'List a message’s attachments',
    route: `GET ${MESSAGES}/{id}/files`,
    permission: 'account.messages:view',
    input: byId,
    output: Files,
  },
  file: {
    summary: 'Download a message’s attachment',
    route: `GET ${MESSAGES}/{id}/files/{fileId}`,
    permission: 'account.messages:view',
    transfer: 'download',
    input: oneFile,
    output: Download,
  },
  // Marking is a part of reading, so V is enough.
  mark: {
    summary: 'Mark a message as read or unread',
    route: `PUT ${MESSAGES}/{id}/read`,
    permission: 'account.messages:view',
    input: { ...byId, read: z.boolean() },
    output: Done,
  },
  markAll: {
    summary: 'Mark all my messages as read',
    route: `POST ${MESSAGES}/read`,
    permission: 'account.messages:view',
    input: {},
    output: Done,
  },
  ...deactivateAndRestore(MESSAGES, 'account.messages', Done),
});

const draftFields = {
  ...audience,
  addresses: z.array(Email).max(20).describe('Recipients outside the club.'),
  subject: line(),
  text: prose(10_000),
};

export const Draft = z
  .object({
    ...recordFields,
    ...draftFields,
    people: z.array(Option),
    groups: z.array(Option),
    attachments: Files,
    sentAt: Instant.nullable().describe('Null unless it is inactive because it was sent.'),
  })
  .meta({ id: 'MailDraft' });
export type Draft = z.infer<typeof Draft>;

const DRAFTS = '/clubs/{club}/me/drafts';
const editing = { permission: 'account.drafts:edit', output: Draft } as const;

export const drafts = defineOperations('identity', 'drafts', {
  list: {
    summary: 'My mail drafts',
    route: `GET ${DRAFTS}`,
    permission: 'account.drafts:view',
    input: listFields('-updatedAt'),
    output: pageOf(Draft),
  },
  people: {
    ...picker,
    summary: 'The people whom one can mail',
    route: `GET ${DRAFTS}/people`,
    permission: 'account.drafts:edit',
  },
  groups: {
    ...picker,
    summary: 'The groups that one can mail',
    route: `GET ${DRAFTS}/groups`,
    permission: 'account.drafts:edit',
  },
  get: {
    summary: 'Read a draft',
    route: `GET ${DRAFTS}/{id}`,
    permission: 'account.drafts:view',
    input: byId,
    output: Draft,
  },
  create: {
    summary: 'Begin a draft',
    route: `POST ${DRAFTS}`,
    permission: 'account.drafts:create',
    input: optional(draftFields),
    output: Draft,
  },
  update: {
    ...editing,
    summary: 'Change a draft',
    route: `PATCH ${DRAFTS}/{id}`,
    input: { ...byIdAndVersion, ...optional(draftFields) },
  },
  files: {
    summary: 'List a draft’s attachments',
    route: `GET ${DRAFTS}/{id}/files`,
    permission: 'account.drafts:view',
    input: byId,
    output: Draft.shape.attachments,
  },
  attach: {
    ...editing,
    summary: 'Attach a file',
    route: `POST ${DRAFTS}/{id}/files`,
    transfer: 'upload',
    input: { ...byId, file: StoredFile },
  },
  file: {
    summary: 'Download an attachment',
    route: `GET ${DRAFTS}/{id}/files/{fileId}`,
    permission: 'account.drafts:view',
    transfer: 'download',
    input: oneFile,
    output: Download,
  },
  detach: {
    ...editing,
    summary: 'Take an attachment off',
    route: `DELETE ${DRAFTS}/{id}/files/{fileId}`,
    input: oneFile,
  },
  send: {
    summary:
      'Send a draft. Each recipient gets a mail of their own, and members a copy in their inbox',
    route: `POST ${DRAFTS}/{id}/send`,
    permission: 'account.drafts:create',
    status: 202,
    input: byIdAndVersion,
    output: Sent,
  },
  ...deactivateAndRestore(DRAFTS, 'account.drafts', Done),
});

export const messageProblems = defineProblems('message', {
  nobody: {
    status: 422,
    de: 'Das erreicht niemanden. Bitte Personen, eine Gruppe mit Mitgliedern oder einen Anlass mit Personal wählen.',
    en: 'This reaches nobody. Choose people, a group with members or a run with a crew.',
    fr: 'Cela n’atteint personne. Choisissez des personnes, un groupe avec des membres ou une course avec du personnel.',
  },
  noSubject: {
    status: 422,
    de: 'Zum Senden braucht es einen Betreff.',
    en: 'Sending needs a subject.',
    fr: 'Il faut un objet pour envoyer.',
  },
  tooManyFiles: {
    status: 422,
    de: 'Eine E-Mail kann höchstens {limit} Anhänge haben.',
    en: 'A mail can have at most {limit} attachments.',
    fr: 'Un e-mail peut avoir au plus {limit} pièces jointes.',
  },
});
