import type { Text } from '@remise/contracts';
import type { Phase } from '@remise/contracts/maintenance/works';
import type { PageSpec } from '../../kit/core/area';

function phasePages(phase: Phase, title: Text): PageSpec[] {
  const access = `works.${phase}:view` as const;
  return [
    {
      path: `works/${phase}`,
      title,
      access,
      menu: 'works',
      load: async () => (await import('./works/works/works-page')).WorksPage,
    },
    {
      path: `works/${phase}/:id`,
      title: { de: 'Arbeit', en: 'Work', fr: 'Travail' },
      access,
      alsoServes: ['works.notes', 'works.status'],
      load: async () => (await import('./works/works/work-page')).WorkPage,
    },
  ];
}

export const WORK_PAGES: PageSpec[] = [
  ...phasePages('open', { de: 'Offene Arbeiten', en: 'Open works', fr: 'Travaux ouverts' }),
  ...phasePages('planned', {
    de: 'Geplante Arbeiten',
    en: 'Planned works',
    fr: 'Travaux planifiés',
  }),
  ...phasePages('closed', {
    de: 'Abgeschlossene Arbeiten',
    en: 'Closed works',
    fr: 'Travaux terminés',
  }),
  {
    path: 'works/report',
    title: { de: 'Mangel melden', en: 'Report a defect', fr: 'Signaler un défaut' },
    access: 'works.open:create',
    load: async () => (await import('./works/works/report-page')).ReportPage,
  },
  {
    path: 'due',
    title: { de: 'Fälligkeiten', en: 'What is due', fr: 'Maintenance à venir' },
    access: 'vehicles.maintenance:view',
    menu: 'works',
    load: async () => (await import('./fleet/workshop/tabs-page')).TabsPage,
    tabs: [
      {
        path: 'list',
        title: { de: 'Liste', en: 'List', fr: 'Liste' },
        access: 'vehicles.maintenance:view',
        load: async () => (await import('./works/plans/due-tab')).DueTab,
      },
      {
        path: 'year',
        title: { de: 'Jahresplanung', en: 'Year plan', fr: 'Plan annuel' },
        access: 'vehicles.maintenance:view',
        load: async () => (await import('./works/plans/year-tab')).YearTab,
      },
    ],
  },
  {
    path: 'projects',
    title: { de: 'Projekte', en: 'Projects', fr: 'Projets' },
    access: 'works.projects:view',
    menu: 'works',
    load: async () => (await import('./works/projects/projects-page')).ProjectsPage,
  },
  {
    path: 'projects/:id',
    title: { de: 'Projekt', en: 'Project', fr: 'Projet' },
    access: 'works.projects:view',
    load: async () => (await import('./works/projects/project-page')).ProjectPage,
  },
  {
    path: 'work-effort',
    title: { de: 'Arbeitsleistungen', en: 'Hours worked', fr: 'Heures de travail' },
    access: 'works.effort:view',
    menu: 'works',
    load: async () => (await import('./works/work-records/effort-page')).EffortPage,
  },
  {
    path: 'work-statuses',
    title: { de: 'Status der Arbeiten', en: 'Work statuses', fr: 'Statuts des travaux' },
    access: 'statuses:view',
    menu: 'settings',
    load: async () => (await import('./works/statuses/statuses-page')).StatusesPage,
  },
];
