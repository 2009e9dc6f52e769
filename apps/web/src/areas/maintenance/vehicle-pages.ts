import type { PageSpec } from '../../kit/core/area';

const VEHICLE_TABS: PageSpec[] = [
  {
    path: 'details',
    title: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    access: 'vehicles.details:view',
    load: async () => (await import('./fleet/vehicles/details-tab')).DetailsTab,
  },
  {
    path: 'technical',
    title: { de: 'Weitere Daten', en: 'Further data', fr: 'Autres données' },
    access: 'vehicles.technical:view',
    load: async () => (await import('./fleet/vehicles/technical-tab')).TechnicalTab,
  },
  {
    path: 'maintenance',
    title: { de: 'Instandhaltung', en: 'Maintenance', fr: 'Maintenance' },
    access: 'vehicles.maintenance:view',
    load: async () => (await import('./works/plans/vehicle-maintenance-tab')).VehicleMaintenanceTab,
  },
  {
    path: 'works',
    title: { de: 'Arbeiten', en: 'Works', fr: 'Travaux' },
    access: ['works.open:view', 'works.planned:view', 'works.closed:view'],
    load: async () => (await import('./works/works/works-tab')).WorksTab,
  },
  {
    path: 'checklists',
    title: { de: 'Checklisten', en: 'Checklists', fr: 'Check-lists' },
    access: 'checklists:view',
    load: async () => (await import('./checklists/checklists-tab')).ChecklistsTab,
  },
  {
    path: 'release',
    title: { de: 'Freigabe', en: 'Release', fr: 'Libération' },
    access: 'works.status:view',
    load: async () => (await import('./release/releases/release-tab')).ReleaseTab,
  },
  {
    path: 'components',
    title: { de: 'Komponenten', en: 'Components', fr: 'Composants' },
    access: 'components:view',
    load: async () => (await import('./fleet/components/tree-tab')).TreeTab,
  },
  {
    path: 'history',
    title: { de: 'Lebensstationen', en: 'Life history', fr: 'Historique' },
    access: 'vehicles.history:view',
    load: async () => (await import('./fleet/milestones/history-tab')).HistoryTab,
  },
  {
    path: 'seats',
    title: { de: 'Sitzplätze', en: 'Seats', fr: 'Places' },
    access: 'vehicles.seats:view',
    load: async () => (await import('./fleet/vehicles/seats-tab')).SeatsTab,
  },
  {
    path: 'attachments',
    title: { de: 'Anhänge', en: 'Attachments', fr: 'Annexes' },
    access: 'vehicles.attachments:view',
    load: async () => (await import('./fleet/vehicles/files-tab')).VehicleFilesTab,
  },
  {
    path: 'archive',
    title: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
    access: 'archive.search:view',
    load: async () =>
      (await import('../archive/collection/search/vehicle-archive-tab')).VehicleArchiveTab,
  },
  {
    path: 'loans',
    title: { de: 'Ausleihen', en: 'Loans', fr: 'Prêts' },
    access: 'vehicles.loans:view',
    load: async () => (await import('./fleet/loans/loans-tab')).LoansTab,
  },
  {
    path: 'transactions',
    title: { de: 'Transaktionen', en: 'Transactions', fr: 'Transactions' },
    access: 'vehicles.transactions:view',
    load: async () => (await import('./fleet/logbook/logbook-tab')).LogbookTab,
  },
];

export const VEHICLE_PAGES: PageSpec[] = [
  {
    path: 'vehicles',
    title: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
    access: 'vehicles:view',
    menu: 'masterData',
    load: async () => (await import('./fleet/vehicles/vehicles-page')).VehiclesPage,
  },
  {
    path: 'fleet',
    title: { de: 'Flottenübersicht', en: 'Fleet overview', fr: 'État de la flotte' },
    access: 'vehicles:view',
    menu: 'masterData',
    load: async () => (await import('./fleet/vehicles/fleet-page')).FleetPage,
  },
  // Printed QR labels lead here, so this address never changes.
  {
    path: 'vehicles/:id/report',
    title: { de: 'Mangel melden', en: 'Report a defect', fr: 'Signaler un défaut' },
    access: ['works.open:create', 'vehicles:view'],
    load: async () => (await import('./works/works/report-page')).ReportPage,
  },
  {
    path: 'vehicles/:id',
    title: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
    access: 'vehicles:view',
    alsoServes: ['vehicles.print'],
    load: async () => (await import('./fleet/vehicles/vehicle-page')).VehiclePage,
    tabs: VEHICLE_TABS,
  },
];
