import type { Type } from '@angular/core';
import type { Text } from '@remise/contracts';
import type { PageSpec } from '../../kit/core/area';

const COMPONENTS: Text = { de: 'Komponenten', en: 'Components', fr: 'Composants' };
const templatesTab = async (): Promise<Type<unknown>> =>
  (await import('./fleet/component-templates/templates-tab')).TemplatesTab;
const rulesTab = async (): Promise<Type<unknown>> =>
  (await import('./works/rules/rules-tab')).RulesTab;
const tabsPage = async (): Promise<Type<unknown>> =>
  (await import('./fleet/workshop/tabs-page')).TabsPage;

const COMPONENT_TABS: PageSpec[] = [
  {
    path: 'overview',
    title: { de: 'Übersicht', en: 'Overview', fr: 'Aperçu' },
    access: 'components:view',
    load: async () => (await import('./fleet/components/overview-tab')).OverviewTab,
  },
  {
    path: 'plans',
    title: { de: 'IH-Planung', en: 'Plans', fr: 'Planification' },
    access: 'components.plans:view',
    load: async () => (await import('./works/plans/component-tabs')).ComponentPlansTab,
  },
  {
    path: 'maintenance',
    title: { de: 'Instandhaltung', en: 'Maintenance', fr: 'Maintenance' },
    access: 'components.maintenance:view',
    load: async () => (await import('./works/plans/component-tabs')).ComponentMaintenanceTab,
  },
  {
    path: 'usage',
    title: { de: 'Leistungsdaten', en: 'Usage', fr: 'Prestations' },
    access: 'components.usage:view',
    load: async () => (await import('./fleet/usage/usage-tab')).UsageTab,
  },
  {
    path: 'attachments',
    title: { de: 'Anhänge', en: 'Attachments', fr: 'Annexes' },
    access: 'components.attachments:view',
    load: async () => (await import('./fleet/components/files-tab')).ComponentFilesTab,
  },
  {
    path: 'transactions',
    title: { de: 'Transaktionen', en: 'Transactions', fr: 'Transactions' },
    access: 'components.transactions:view',
    load: async () => (await import('./fleet/logbook/logbook-tab')).LogbookTab,
  },
];

function stockPages(path: 'spare-parts' | 'consumables', title: Text): PageSpec[] {
  const page = { title, access: `${path}:view` } as const;
  return [
    {
      ...page,
      path,
      menu: 'masterData',
      load: async () => (await import('./works/stock/stock-page')).StockPage,
    },
    {
      ...page,
      path: `${path}/:id`,
      load: async () => (await import('./works/stock/item-page')).ItemPage,
    },
  ];
}

export const COMPONENT_PAGES: PageSpec[] = [
  {
    path: 'components',
    title: COMPONENTS,
    access: 'components:view',
    alsoServes: ['components.details'],
    menu: 'masterData',
    load: async () => (await import('./fleet/components/components-page')).ComponentsPage,
  },
  {
    path: 'components/:id',
    title: { de: 'Komponente', en: 'Component', fr: 'Composant' },
    access: 'components:view',
    load: async () => (await import('./fleet/components/component-page')).ComponentPage,
    tabs: COMPONENT_TABS,
  },
  ...stockPages('spare-parts', { de: 'Ersatzteile', en: 'Spare parts', fr: 'Pièces de rechange' }),
  ...stockPages('consumables', { de: 'Verbrauchsmaterial', en: 'Consumables', fr: 'Consommables' }),
  {
    path: 'configurations',
    title: { de: 'K-Konfigurationen', en: 'Configurations', fr: 'Configurations' },
    access: 'configurations:view',
    menu: 'masterData',
    load: async () =>
      (await import('./fleet/configurations/configurations-page')).ConfigurationsPage,
  },
  {
    path: 'configurations/:id',
    title: { de: 'K-Konfiguration', en: 'Configuration', fr: 'Configuration' },
    access: 'configurations:view',
    load: async () => (await import('./fleet/configurations/configuration-page')).ConfigurationPage,
  },
  {
    path: 'component-templates',
    title: { de: 'K-Vorlagen', en: 'Component templates', fr: 'Modèles de composants' },
    access: ['templates.containers:view', 'templates.components:view', 'templates.parts:view'],
    menu: 'masterData',
    load: tabsPage,
    tabs: [
      {
        path: 'component',
        title: COMPONENTS,
        access: 'templates.components:view',
        load: templatesTab,
      },
      {
        path: 'part',
        title: { de: 'Bauteile', en: 'Parts', fr: 'Pièces' },
        access: 'templates.parts:view',
        load: templatesTab,
      },
      {
        path: 'container',
        title: { de: 'Container', en: 'Containers', fr: 'Conteneurs' },
        access: 'templates.containers:view',
        load: templatesTab,
      },
    ],
  },
  {
    path: 'maintenance-rules',
    title: { de: 'Instandhaltungsregeln', en: 'Maintenance rules', fr: 'Règles de maintenance' },
    access: [
      'maintenance-rules.vehicles:view',
      'maintenance-rules.components:view',
      'maintenance-rules.events:view',
    ],
    menu: 'settings',
    load: tabsPage,
    tabs: [
      {
        path: 'vehicle',
        title: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
        access: 'maintenance-rules.vehicles:view',
        load: rulesTab,
      },
      {
        path: 'component',
        title: COMPONENTS,
        access: 'maintenance-rules.components:view',
        load: rulesTab,
      },
      {
        path: 'events',
        title: { de: 'Ereignisse', en: 'Events', fr: 'Événements' },
        access: 'maintenance-rules.events:view',
        load: async () => (await import('./works/rules/events-tab')).EventsTab,
      },
    ],
  },
];
