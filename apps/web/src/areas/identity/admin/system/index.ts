import type { Area } from '../../../../kit/core/area';

export const SYSTEM_AREA: Area = {
  pages: [
    {
      path: 'system',
      title: { de: 'Systemwartung', en: 'System maintenance', fr: 'Maintenance du système' },
      access: 'system:view',
      menu: 'settings',
      load: async () => (await import('./system-page')).SystemPage,
    },
  ],
  homeCards: [
    {
      access: 'club:edit',
      order: 0,
      load: async () => (await import('./first-steps-card')).FirstStepsCard,
    },
  ],
};
