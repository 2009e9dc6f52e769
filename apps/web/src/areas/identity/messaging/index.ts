import type { Access } from '@remise/contracts';
import type { Area, PageSpec } from '../../../kit/core/area';

const outgoing: PageSpec['load'] = async () =>
  (await import('../admin/logs/outgoing-tab')).OutgoingTab;

function logTabs(access: Access): PageSpec[] {
  return [
    {
      path: 'changes',
      title: { de: 'Datenbank', en: 'Database', fr: 'Base de données' },
      access,
      load: async () => (await import('../admin/logs/changes-tab')).ChangesTab,
    },
    { path: 'mail', title: { de: 'E-Mail', en: 'Mail', fr: 'E-mail' }, access, load: outgoing },
    { path: 'sms', title: { de: 'SMS', en: 'SMS', fr: 'SMS' }, access, load: outgoing },
  ];
}

export const MESSAGES_AREA: Area = {
  pages: [
    {
      path: 'logs',
      title: { de: 'Protokolle', en: 'Logs', fr: 'Journaux' },
      access: 'logs:view',
      menu: 'logs',
      tabs: logTabs('logs:view'),
    },
    {
      path: 'messages',
      title: { de: 'Nachrichten', en: 'Messages', fr: 'Messages' },
      access: 'account.messages:view',
      menu: 'account',
      load: async () => (await import('./inbox/inbox-page')).InboxPage,
    },
    {
      path: 'account/drafts',
      title: { de: 'E-Mail-Entwürfe', en: 'Mail drafts', fr: 'Brouillons d’e-mail' },
      access: 'account.drafts:view',
      menu: 'account',
      load: async () => (await import('./drafts/drafts-page')).DraftsPage,
    },
    {
      path: 'account/channels',
      title: { de: 'Benachrichtigungen', en: 'Notifications', fr: 'Notifications' },
      access: 'account.profile:view',
      menu: 'account',
      load: async () => (await import('./inbox/channels-page')).ChannelsPage,
    },
    {
      path: 'account/time',
      title: { de: 'Meine Zeit', en: 'My time', fr: 'Mes heures' },
      access: 'account.time:view',
      menu: 'account',
      load: async () => (await import('./time/time-page')).TimePage,
    },
    {
      path: 'account/logs',
      title: { de: 'Mein Protokoll', en: 'My log', fr: 'Mon journal' },
      access: 'account.logs:view',
      menu: 'account',
      tabs: logTabs('account.logs:view'),
    },
  ],
};
