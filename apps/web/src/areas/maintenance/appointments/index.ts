import type { Area } from '../../../kit/core/area';

const listTab = async (): Promise<new () => unknown> =>
  (await import('./appointments-tab')).AppointmentsTab;

export const APPOINTMENTS_AREA: Area = {
  pages: [
    {
      path: 'appointments',
      title: { de: 'Nächste Termine', en: 'Coming appointments', fr: 'Prochaines échéances' },
      access: ['appointments:view', 'appointments.automated:view'],
      menu: 'appointments',
      load: async () => (await import('./appointments-page')).AppointmentsPage,
      tabs: [
        {
          path: 'agenda',
          title: { de: 'Übersicht', en: 'Agenda', fr: 'Agenda' },
          access: 'appointments:view',
          load: async () => (await import('./agenda-tab')).AgendaTab,
        },
        {
          path: 'manual',
          title: { de: 'Ohne Aktion', en: 'Without an action', fr: 'Sans action' },
          access: 'appointments:view',
          load: listTab,
        },
        {
          path: 'automated',
          title: { de: 'Mit Aktion', en: 'With an action', fr: 'Avec action' },
          access: 'appointments.automated:view',
          load: listTab,
        },
      ],
    },
    {
      path: 'executed-appointments',
      title: { de: 'Ausgeführte Termine', en: 'Executed appointments', fr: 'Échéances exécutées' },
      access: 'appointments.done:view',
      menu: 'appointments',
      load: async () => (await import('./executed-page')).ExecutedPage,
    },
    {
      path: 'appointment-templates',
      title: { de: 'Terminvorlagen', en: 'Appointment templates', fr: 'Modèles d’échéance' },
      access: 'appointments.templates:view',
      menu: 'appointments',
      load: async () => (await import('./templates-page')).TemplatesPage,
    },
    {
      path: 'actions',
      title: { de: 'Aktionen', en: 'Actions', fr: 'Actions' },
      access: 'actions:view',
      menu: 'settings',
      load: async () => (await import('./actions-page')).ActionsPage,
    },
  ],
};
