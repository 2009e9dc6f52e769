import * as z from 'zod';
import { defineOperations, defineTexts } from '..';
import { CHANNELS } from './notices';

export const TOPICS = [
  'messages',
  'papers',
  'certificates',
  'maintenance',
  'vacancies',
  'readiness',
  'vehicles',
] as const;
export type Topic = (typeof TOPICS)[number];

export const TOPIC_NAMES = defineTexts({
  messages: { de: 'Nachrichten an mich', en: 'Messages to me', fr: 'Messages pour moi' },
  papers: {
    de: 'Meine Nachweise und Ausweise laufen ab',
    en: 'My certificates and ID documents expire',
    fr: 'Mes attestations et pièces d’identité expirent',
  },
  certificates: {
    de: 'Nachweise von Mitgliedern laufen ab',
    en: 'Members’ certificates expire',
    fr: 'Des attestations de membres expirent',
  },
  maintenance: { de: 'Fällige Instandhaltung', en: 'Due maintenance', fr: 'Maintenance due' },
  vacancies: { de: 'Offene Dienste', en: 'Vacant duties', fr: 'Services vacants' },
  readiness: {
    de: 'Ein Anlass ist nicht mehr bereit',
    en: 'A run is no longer ready',
    fr: 'Une course n’est plus prête',
  },
  vehicles: {
    de: 'Fahrzeug ausser oder wieder in Betrieb',
    en: 'Vehicle taken out of service or returned',
    fr: 'Véhicule retiré du service ou remis en service',
  },
});

export const ChannelChoice = z.object({
  topic: z.enum(TOPICS),
  channels: z.array(z.enum(CHANNELS)).max(CHANNELS.length),
});
export type ChannelChoice = z.infer<typeof ChannelChoice>;

export const MyChannels = z
  .object({
    choices: z.array(ChannelChoice).describe('The topics that can reach this person.'),
    hasEmail: z.boolean(),
    hasMobile: z.boolean(),
    sendsMail: z.boolean(),
    sendsSms: z.boolean(),
  })
  .meta({ id: 'MyChannels' });
export type MyChannels = z.infer<typeof MyChannels>;

export const reminders = defineOperations('identity', 'reminders', {
  channels: {
    summary: 'How I am told what',
    route: 'GET /clubs/{club}/me/channels',
    permission: 'account.profile:view',
    input: {},
    output: MyChannels,
  },
  setChannels: {
    summary: 'Choose my channels for some topics. Messages always reach the inbox',
    route: 'PUT /clubs/{club}/me/channels',
    permission: 'account.profile:edit',
    input: { choices: z.array(ChannelChoice).max(TOPICS.length) },
    output: MyChannels,
  },
  check: {
    summary: 'Send the reminders that are due, as the scheduler does every few minutes',
    route: 'POST /clubs/{club}/reminders/check',
    permission: 'club:edit',
    input: {},
    output: z.object({ sent: z.int().describe('One for each person and topic with news.') }),
    timeoutMs: 60_000,
  },
});
