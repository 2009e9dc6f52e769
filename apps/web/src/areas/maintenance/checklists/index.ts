import type { Area } from '../../../kit/core/area';

const TEMPLATE = {
  de: 'Checklisten-Vorlage',
  en: 'Checklist template',
  fr: 'Modèle de check-list',
};
const templatesTab = async (): Promise<new () => unknown> =>
  (await import('./templates-tab')).TemplatesTab;
const templatePage = async (): Promise<new () => unknown> =>
  (await import('./template-page')).TemplatePage;

export const CHECKLISTS_AREA: Area = {
  pages: [
    {
      path: 'checklists',
      title: { de: 'Checklisten', en: 'Checklists', fr: 'Check-lists' },
      access: [
        'checklists:view',
        'checklists.documents:view',
        'checklists.templates:view',
        'checklists.system-templates:view',
      ],
      menu: 'data',
      load: async () => (await import('../fleet/workshop/tabs-page')).TabsPage,
      tabs: [
        {
          path: 'list',
          title: { de: 'Checklisten', en: 'Checklists', fr: 'Check-lists' },
          access: 'checklists:view',
          load: async () => (await import('./checklists-tab')).ChecklistsTab,
        },
        {
          path: 'documents',
          title: { de: 'Dokumente', en: 'Documents', fr: 'Documents' },
          access: 'checklists.documents:view',
          load: async () => (await import('./documents-tab')).DocumentsTab,
        },
        {
          path: 'club',
          title: { de: 'Vorlagen', en: 'Templates', fr: 'Modèles' },
          access: 'checklists.templates:view',
          load: templatesTab,
        },
        {
          path: 'association',
          title: {
            de: 'Vorlagen des Verbands',
            en: 'Association’s templates',
            fr: 'Modèles de la fédération',
          },
          access: 'checklists.system-templates:view',
          load: templatesTab,
        },
      ],
    },
    {
      path: 'checklist/:id',
      title: { de: 'Checkliste', en: 'Checklist', fr: 'Check-list' },
      access: 'checklists:view',
      load: async () => (await import('./checklist-page')).ChecklistPage,
    },
    {
      path: 'checklist-templates/club/:id',
      title: TEMPLATE,
      access: 'checklists.templates:view',
      load: templatePage,
    },
    {
      path: 'checklist-templates/association/:id',
      title: TEMPLATE,
      access: 'checklists.system-templates:view',
      load: templatePage,
    },
  ],
};
