import type { Area } from '../../kit/core/area';
import { COMPONENT_PAGES } from './component-pages';
import { VEHICLE_PAGES } from './vehicle-pages';
import { WORK_PAGES } from './work-pages';

export const MAINTENANCE_AREA: Area = {
  pages: [...WORK_PAGES, ...VEHICLE_PAGES, ...COMPONENT_PAGES],
  homeCards: [
    {
      access: 'vehicles.maintenance:view',
      order: 30,
      load: async () => (await import('./works/plans/due-card')).DueCard,
    },
    {
      access: 'works.effort:edit',
      order: 35,
      load: async () => (await import('./works/works/workshop-card')).WorkshopCard,
    },
  ],
};
