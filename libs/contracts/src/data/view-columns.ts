import type { Permission } from '@remise/authz';
import { SEAT_FIELDS } from '../maintenance/vehicle-labels';
import { SERVICE_STATE_NAMES } from '../maintenance/vehicles';
import type { Source } from './data-views';
import { ARCHIVE_FIELDS, IMPORT_FIELDS } from './import-fields';
import { column, type SheetField, type SheetFields } from './sheets';

const DETAILS = [
  'kind',
  'evn',
  'manufacturer',
  'builtYear',
  'worksNumber',
  'owner',
  'depot',
  'description',
];

function tabOf(name: string): Permission {
  if (name === 'name') return 'vehicles:view';
  if (DETAILS.includes(name)) return 'vehicles.details:view';
  return SEAT_FIELDS.some((seat) => seat === name)
    ? 'vehicles.seats:view'
    : 'vehicles.technical:view';
}

const vehicles = Object.entries({
  ...IMPORT_FIELDS.vehicles,
  metres: column('number', 'Laufleistung|Distance run|Kilométrage', '', {
    units: { km: 3 },
    isTotalled: true,
  }),
}).map(([name, field]): [string, SheetField] => [name, { ...field, needs: tabOf(name) }]);

const ofUsers = { isTotalled: true, needs: 'users:view' } as const;
const createdOn = column('day', 'Erfasst am|Added on|Saisi le');

/** A grouped view has this column after the one that it is grouped by. */
export const COUNT = column('number', 'Anzahl|Count|Nombre', '', { isTotalled: true });

export const VIEW_COLUMNS: Readonly<Record<Source, SheetFields>> = {
  vehicles: {
    ...Object.fromEntries(vehicles),
    serviceState: column('choice', 'Status|Status|Statut', '', { names: SERVICE_STATE_NAMES }),
  },
  works: {
    number: column('number', 'Nummer|Number|Numéro'),
    ...IMPORT_FIELDS.works,
    doneYear: column('year', 'Erledigt im Jahr|Year done|Année d’achèvement'),
    componentName: column('text', 'Komponente|Component|Composant'),
    openedOn: column('day', 'Eröffnet am|Opened on|Ouvert le'),
    reporterName: column('text', 'Gemeldet von|Reported by|Signalé par'),
    projectName: column('text', 'Projekt|Project|Projet', '', { needs: 'works.projects:view' }),
    effort: column('number', 'Arbeitsleistung|Effort|Heures', '', {
      units: { h: 2 },
      isTotalled: true,
      needs: 'works.effort:view',
    }),
  },
  archive: {
    ...ARCHIVE_FIELDS,
    firstYear: column('year', 'Frühestes Jahr|Earliest year|Première année'),
    fileName: column('text', 'Datei|File|Fichier'),
    fileSize: column('number', 'Grösse|Size|Taille', '', { units: { kB: 3 }, isTotalled: true }),
    createdOn,
  },
  clubs: {
    name: column('text', 'Name|Name|Nom'),
    slug: column('text', 'Kürzel|Short name|Nom court'),
    members: column('number', 'Mitglieder|Members|Membres', '', ofUsers),
    accounts: column('number', 'Mit Anmeldung|With a sign-in|Avec accès', '', ofUsers),
    language: column('text', 'Sprache|Language|Langue'),
    timeZone: column('text', 'Zeitzone|Time zone|Fuseau horaire'),
    publicNews: column('flag', 'News öffentlich|Public news|Actualités publiques'),
    publicArchive: column('flag', 'Archiv öffentlich|Public archive|Archives publiques'),
    publicRoster: column('flag', 'Einteilung öffentlich|Public roster|Planning public'),
    createdOn,
  },
};
