import * as z from 'zod';
import { Id, defineEvent, type Text } from '..';

export const CHANNELS = ['inbox', 'mail', 'sms'] as const;
export type Channel = (typeof CHANNELS)[number];

export const CHANNEL_NAMES: Record<Channel, Text> = {
  inbox: { de: 'Nachricht in Remise', en: 'Message in Remise', fr: 'Message dans Remise' },
  mail: { de: 'E-Mail', en: 'E-mail', fr: 'E-mail' },
  sms: { de: 'SMS', en: 'SMS', fr: 'SMS' },
};

/** Asks identity-svc to tell people something. Someone who is named twice is told once. */
export const noticeRequested = defineEvent('notice.requested', {
  userIds: z.array(Id),
  groupIds: z.array(Id),
  roles: z.array(z.int()),
  channel: z.enum(CHANNELS).nullable().describe('Null: by the channels that each person chose.'),
  subject: z.string(),
  text: z.string(),
  link: z.string().describe('The page that it is about, within the club; or empty.'),
});
