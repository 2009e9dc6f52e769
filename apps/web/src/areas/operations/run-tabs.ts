import type { PageSpec } from '../../kit/core/area';

/** A finding links to its tab by these paths. */
export const RUN_TABS: readonly PageSpec[] = [
  {
    path: 'details',
    title: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    access: 'runs.details:view',
    load: async () => (await import('./planning/runs/details-tab')).DetailsTab,
  },
  {
    path: 'route',
    title: { de: 'Strecke', en: 'Route', fr: 'Parcours' },
    access: 'runs.route:view',
    load: async () => (await import('./planning/route/route-tab')).RouteTab,
  },
  {
    path: 'consist',
    title: { de: 'Komposition', en: 'Consist', fr: 'Composition' },
    access: 'runs.consist:view',
    load: async () => (await import('./planning/consist/consist-tab')).ConsistTab,
  },
  {
    path: 'guest-vehicles',
    title: { de: 'Gastfahrzeuge', en: 'Guest vehicles', fr: 'Véhicules invités' },
    access: 'runs.guest-vehicles:view',
    load: async () => (await import('./planning/consist/guests-tab')).GuestsTab,
  },
  {
    path: 'brakes',
    title: { de: 'Bremsdaten', en: 'Brake data', fr: 'Freinage' },
    access: 'runs.brakes:view',
    load: async () => (await import('./planning/consist/brakes-tab')).BrakesTab,
  },
  {
    path: 'crew',
    title: { de: 'Personal', en: 'Crew', fr: 'Personnel' },
    access: 'runs.crew:view',
    load: async () => (await import('./crew/duties/crew-tab')).CrewTab,
  },
  {
    path: 'reservations',
    title: { de: 'Reservationen', en: 'Reservations', fr: 'Réservations' },
    access: 'runs.reservations:view',
    load: async () => (await import('./planning/reservations/reservations-tab')).ReservationsTab,
  },
  {
    path: 'checklists',
    title: { de: 'Checklisten', en: 'Checklists', fr: 'Check-lists' },
    access: 'checklists:view',
    load: async () => (await import('../maintenance/checklists/checklists-tab')).ChecklistsTab,
  },
  {
    path: 'closing',
    title: { de: 'Abschluss', en: 'Closing', fr: 'Clôture' },
    access: 'runs.closing:view',
    load: async () => (await import('./dispatch/closing/closing-tab')).ClosingTab,
  },
];
