import type { Area } from '../../kit/core/area';

export const OPERATIONS_AREA: Area = {
  pages: [
    {
      path: 'places',
      title: { de: 'Orte', en: 'Places', fr: 'Lieux' },
      access: 'places:view',
      menu: 'masterData',
      load: async () => (await import('./places/places-page')).PlacesPage,
    },
  ],
};
