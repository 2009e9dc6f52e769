import type { Area } from '../../kit/core/area';

export const MAINTENANCE_AREA: Area = {
  pages: [
    {
      path: 'vehicles',
      title: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
      access: 'vehicles:view',
      menu: 'masterData',
      load: async () => (await import('./vehicles/vehicles-page')).VehiclesPage,
    },
    {
      path: 'vehicles/:id',
      title: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
      access: 'vehicles:view',
      load: async () => (await import('./vehicles/vehicle-page')).VehiclePage,
      tabs: [
        {
          path: 'details',
          title: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
          access: 'vehicles.details:view',
          load: async () => (await import('./vehicles/details-tab')).DetailsTab,
        },
      ],
    },
  ],
};
