import type { Area } from '../../kit/core/area';
import { RUN_TABS } from './run-tabs';

const publicRoster = async (): Promise<new () => unknown> =>
  (await import('./dispatch/roster/public-roster-page')).PublicRosterPage;

export const OPERATIONS_AREA: Area = {
  pages: [
    {
      path: 'runs',
      title: { de: 'Fahrten', en: 'Runs', fr: 'Courses' },
      access: 'runs:view',
      menu: 'runs',
      load: async () => (await import('./planning/runs/runs-page')).RunsPage,
    },
    {
      path: 'runs/:id',
      title: { de: 'Anlass', en: 'Run', fr: 'Course' },
      access: 'runs:view',
      load: async () => (await import('./planning/runs/run-page')).RunPage,
      tabs: RUN_TABS,
    },
    {
      path: 'operating-days',
      title: { de: 'Saison', en: 'Season', fr: 'Saison' },
      access: 'runs:view',
      menu: 'runs',
      load: async () => (await import('./season/calendar/season-page')).SeasonPage,
    },
    {
      path: 'operating-days/:day',
      title: { de: 'Betriebstag', en: 'Operating day', fr: 'Journée' },
      access: 'runs:view',
      load: async () => (await import('./season/days/day-page')).DayPage,
    },
    {
      path: 'lines',
      title: { de: 'Linien', en: 'Lines', fr: 'Lignes' },
      access: 'runs.route:view',
      menu: 'masterData',
      load: async () => (await import('./master-data/lines/lines-page')).LinesPage,
    },
    {
      path: 'run-report',
      title: { de: 'Jahresbericht', en: 'Yearly report', fr: 'Rapport annuel' },
      access: 'runs.closing:view',
      menu: 'runs',
      load: async () => (await import('./dispatch/closing/report-page')).ReportPage,
    },
    {
      path: 'roster',
      title: { de: 'Einteiler', en: 'Roster', fr: 'Tableau de service' },
      access: 'roster:view',
      alsoServes: ['roster.mail'],
      menu: 'staff',
      load: async () => (await import('./dispatch/roster/board-page')).BoardPage,
    },
    {
      path: 'duty-templates',
      title: { de: 'Dienstvorlagen', en: 'Duty templates', fr: 'Modèles de services' },
      access: 'roster:view',
      menu: 'staff',
      load: async () => (await import('./crew/duties/templates-page')).TemplatesPage,
    },
    {
      path: 'public-roster',
      title: { de: 'Öffentliche Einteilung', en: 'Public roster', fr: 'Tableau public' },
      access: 'roster.public:view',
      menu: 'staff',
      load: publicRoster,
    },
    {
      path: 'places',
      title: { de: 'Orte', en: 'Places', fr: 'Lieux' },
      access: 'places:view',
      menu: 'masterData',
      load: async () => (await import('./master-data/places/places-page')).PlacesPage,
    },
    {
      path: 'operating-rules',
      title: { de: 'Betriebsregeln', en: 'Operating rules', fr: 'Règles d’exploitation' },
      access: 'club:view',
      menu: 'settings',
      load: async () =>
        (await import('./master-data/operating-rules/operating-rules-page')).OperatingRulesPage,
    },
    {
      path: 'my-runs',
      title: { de: 'Meine Anlässe', en: 'My runs', fr: 'Mes courses' },
      access: 'account.runs:view',
      menu: 'account',
      load: async () => (await import('./crew/my-runs/my-runs-page')).MyRunsPage,
    },
  ],
  homeCards: [
    {
      access: 'runs:view',
      order: 10,
      load: async () => (await import('./planning/runs/coming-runs-card')).ComingRunsCard,
    },
    {
      access: 'account.runs:view',
      order: 20,
      load: async () => (await import('./crew/my-runs/my-duties-card')).MyDutiesCard,
    },
  ],
  publicRoutes: [
    {
      path: 'roster',
      title: { de: 'Einteilung', en: 'Roster', fr: 'Tableau de service' },
      load: publicRoster,
    },
  ],
};
