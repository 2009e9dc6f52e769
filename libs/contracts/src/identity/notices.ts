import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Id, Option, defineCalls, defineEvent, type Text } from '..';
import { Receipt } from './mail';

export const CHANNELS = ['inbox', 'mail', 'sms'] as const;
export type Channel = (typeof CHANNELS)[number];

export const CHANNEL_NAMES: Record<Channel, Text> = {
  inbox: { de: 'Nachricht in Remise', en: 'Message in Remise', fr: 'Message dans Remise' },
  mail: { de: 'E-Mail', en: 'E-mail', fr: 'E-mail' },
  sms: { de: 'SMS', en: 'SMS', fr: 'SMS' },
};

export const Contact = z.object({
  id: Id,
  name: z.string(),
  active: z.boolean(),
  /** False also while mail to the address fails. */
  hasEmail: z.boolean(),
  /** Whether a notice would arrive, by a channel that the person has. */
  getsNotices: z.boolean(),
  /** Empty unless the actor has one of the `PHONE_RIGHTS`. */
  phone: z.string(),
});
export type Contact = z.infer<typeof Contact>;

export const Unreachable = Option.extend({
  phone: z.string().describe('Only for planners, and for those who may view it anyway.'),
}).meta({ id: 'Unreachable', description: 'Someone who must be told in person.' });
export type Unreachable = z.infer<typeof Unreachable>;

/** How people can be reached. */
export const contacts = defineCalls('identity', 'contacts', {
  of: {
    input: {
      ids: z.array(Id),
      /** The caller has found that the actor may see their numbers, as a day's crew may. */
      withPhones: z.boolean().default(false),
    },
    output: z.array(Contact),
  },
});

/** Whoever has to ring those who cannot be reached is shown their numbers. */
export const PHONE_RIGHTS: readonly Permission[] = [
  'users.details:view',
  'roster:edit',
  'runs:edit',
];

/** Asks identity-svc to tell people something. Someone who is named twice is told once. */
export const noticeRequested = defineEvent('notice.requested', {
  userIds: z.array(Id),
  groupIds: z.array(Id),
  roles: z.array(z.int()),
  channel: z.enum(CHANNELS).nullable().describe('Null: by the channels that each person chose.'),
  subject: z.string(),
  text: z.string(),
  link: z.string().describe('The page that it is about, within the club; or empty.'),
  receipt: Receipt,
});
