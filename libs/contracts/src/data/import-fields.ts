import { LOG_KIND_NAMES } from '../maintenance/logbook';
import { VEHICLE_LABELS as V } from '../maintenance/vehicle-labels';
import { VEHICLE_KIND_NAMES } from '../maintenance/vehicles';
import { PHASE_NAMES, SEVERITY_NAMES, WORK_KIND_NAMES } from '../maintenance/works';
import type { ImportKind } from './imports';
import { ITEM_KIND_NAMES, LEVEL_NAMES } from '../archive/items';
import { column, type SheetFields } from './sheets';

const tonnes = { units: { t: 3, kg: 0 }, plausible: [200, 400_000], isTotalled: true } as const;
const counted = { isTotalled: true };
const digits = { isDigits: true };
const quantity = { units: { '': 3 } };
const KIND = 'Art|Kind|Type';
const description = column('text', V.description, 'Bemerkung|Bemerkungen|Inhalt|Notiz|Notes');
const vehicleName = column('text', 'Fahrzeug|Vehicle|Véhicule', 'Fzg|Lok|Wagen|EVN');

const people = {
  firstName: column('text', 'Vorname|First name|Prénom', 'Given name|Forename'),
  lastName: column('text', 'Nachname|Last name|Nom', 'Familienname|Surname|Name'),
  email: column('text', 'E-Mail|E-mail|E-mail', 'E-Mail-Adresse|Haupt-E-Mail|E-mail address|Mail'),
  street: column('text', 'Strasse|Street|Rue', 'Adresse|Address|Strasse und Nr.'),
  houseNumber: column('text', 'Hausnummer|House number|Numéro de rue', 'Hausnr.'),
  postcode: column('text', 'PLZ|Postcode|NPA', 'Postleitzahl|ZIP|ZIP code|Postal code', digits),
  town: column('text', 'Ort|Town|Localité', 'Wohnort|City'),
  country: column('text', 'Land|Country|Pays'),
  phone: column(
    'text',
    'Telefon|Phone|Téléphone',
    'Telefon Privat|Telefonnummer Privat|Tel.|Tel. P|Tel. privat|Telefon P|Festnetz|Phone number private|Phone number landline|Phone number|Home phone',
  ),
  mobile: column(
    'text',
    'Mobile|Mobile|Portable',
    'Telefon Mobil|Telefonnummer Mobil|Mobil|Natel|Handy|Tel. M|Tel. mobil|Mobiltelefon|Phone number mobile|Mobile phone',
  ),
  emergencyContact: column('text', 'Notfallkontakt|Emergency contact|Contact d’urgence'),
  bornOn: column(
    'day',
    'Geburtsdatum|Date of birth|Date de naissance',
    'Geburtstag|Geb.-Datum|Geb.-Dat.|Geb.|Geboren|Birthday',
  ),
  memberNumber: column(
    'text',
    'Mitgliedernummer|Member number|Numéro de membre',
    'Mitgliedsnummer|Mitglieder-Nr.|Mitglieds-Nr.|Mitgl.-Nr.|Mitglieder-ID|Id|Nr.',
  ),
  joinedOn: column('day', 'Eintritt|Joined|Entrée', 'Eintrittsdatum|Mitglied seit'),
  roles: column('numbers', 'Rollen|Roles|Rôles', 'Rolle|Role'),
};

const places = {
  name: column('text', 'Name|Name|Nom', 'Bezeichnung|Ort|Bahnhof|Haltestelle|Station|Place'),
  abbreviation: column('text', 'Abkürzung|Abbreviation|Abréviation', 'Kürzel'),
  uic: column('text', 'UIC-Nummer|UIC number|Numéro UIC', 'UIC|BPUIC|DiDok|Id|Nr.', {
    ...digits,
    looksLike: /^\d{7}$/,
  }),
  latitude: column('number', 'Breitengrad|Latitude|Latitude', 'Breite|Lat'),
  longitude: column('number', 'Längengrad|Longitude|Longitude', 'Länge|Lon|Lng'),
};

const vehicles = {
  name: column('text', V.name, 'Fahrzeug|Vehicle'),
  kind: column('choice', V.kind, 'Fahrzeugart|Typ|Fahrzeugtyp', { names: VEHICLE_KIND_NAMES }),
  evn: column('text', V.evn, 'Fahrzeugnummer|UIC-Nummer|Objekt', digits),
  manufacturer: column('text', V.manufacturer, 'Erbauer|Builder'),
  builtYear: column('year', V.builtYear, 'Baudatum|Baudatum Fahrzeug|Built'),
  worksNumber: column('text', V.worksNumber, 'Fabrik-Nr.'),
  owner: column('text', V.owner, 'Besitzer'),
  depot: column('text', V.depot),
  description: { ...description, aliases: `${description.aliases}|Fahrzeugtyp|Typ` },
  gaugeMm: column('number', V.gaugeMm, '', { units: { mm: 0, m: 3 }, plausible: [80, 3000] }),
  lengthMm: column('number', V.lengthMm, 'Länge|LüP|Length', {
    units: { m: 3, cm: 1, mm: 0 },
    plausible: [1000, 100_000],
    ...counted,
  }),
  weightKg: column('number', V.weightKg, 'Eigengewicht|Dienstgewicht|Tara|Tare', tonnes),
  loadLimitKg: column('number', V.loadLimitKg, 'Ladegewicht', tonnes),
  axles: column('number', V.axles, 'Achszahl', counted),
  topSpeedKmh: column('number', V.topSpeedKmh, 'Vmax|Vmax betrieblich zugelassen', {
    units: { 'km/h': 0 },
  }),
  powerKw: column('number', V.powerKw, '', { units: { kW: 0 } }),
  brakeType: column('text', V.brakeType, 'Bremse'),
  brakeWeightGKg: column('number', V.brakeWeightGKg, '', tonnes),
  brakeWeightPKg: column('number', V.brakeWeightPKg, '', tonnes),
  brakeWeightRKg: column('number', V.brakeWeightRKg, '', tonnes),
  brakeWeightMgKg: column('number', V.brakeWeightMgKg, '', tonnes),
  brakeWeightDeadKg: column('number', V.brakeWeightDeadKg, '', tonnes),
  holdingForceKn: column('number', V.holdingForceKn, '', { units: { kN: 0 } }),
  trainCategories: column('list', V.trainCategories, 'Zugreihen|Zugreihe'),
  seatsFirst: column('number', V.seatsFirst, 'Sitzplätze 1. Klasse|Sitzpl. 1. Kl.', counted),
  seatsSecond: column(
    'number',
    V.seatsSecond,
    'Sitzplätze 2. Klasse|Sitzpl. 2. Kl.|Sitzplätze|Seats',
    counted,
  ),
  seatsThird: column('number', V.seatsThird, 'Sitzplätze 3. Klasse|Sitzpl. 3. Kl.', counted),
  standingPlaces: column('number', V.standingPlaces, '', counted),
  wheelchairPlaces: column('number', V.wheelchairPlaces, '', counted),
};

const spareParts = {
  name: column('text', V.name, 'Artikel|Ersatzteil|Item|Part'),
  number: column(
    'text',
    'Artikelnummer|Part number|Numéro d’article',
    'Art.-Nr.|Nummer|Nr.|Number|No.',
  ),
  unit: column('text', 'Einheit|Unit|Unité'),
  location: column('text', 'Lagerort|Location|Emplacement', 'Standort|Lager'),
  priceRappen: column('number', 'Preis|Price|Prix', 'Stückpreis', { units: { CHF: 2 } }),
  minimumMilli: column('number', 'Mindestbestand|Minimum|Stock minimal', '', quantity),
  stockMilli: column('number', 'Bestand|Stock|Stock', 'Menge|Anzahl|Quantity', quantity),
  description,
};

const works = {
  title: column('text', 'Titel|Title|Titre', 'Arbeit|Mangel|Bezeichnung|Work|Name'),
  vehicleName,
  kind: column('choice', KIND, '', { names: WORK_KIND_NAMES }),
  phase: column('choice', 'Stand|Phase|Phase', 'Status', { names: PHASE_NAMES }),
  severity: column('choice', 'Schwere|Severity|Gravité', 'Priorität|Priority', {
    names: SEVERITY_NAMES,
  }),
  blocking: column('flag', 'Sperrt das Fahrzeug|Blocks the vehicle|Bloque le véhicule', 'Gesperrt'),
  description,
  plannedFrom: column('day', 'Geplant ab|Planned from|Prévu dès le', 'Beginn|Start'),
  plannedTo: column('day', 'Geplant bis|Planned until|Prévu jusqu’au', 'Ende|End'),
  doneOn: column('day', 'Erledigt am|Done on|Terminé le', 'Erledigt|Abgeschlossen am|Done'),
  result: column('text', 'Ausgeführt|What was done|Travail effectué', 'Ergebnis|Result'),
};

const transactions = {
  vehicleName,
  day: column('day', 'Datum|Date|Date', 'Tag|Day'),
  kind: column('choice', KIND, 'Vorgang|Transaktion|Transaction', { names: LOG_KIND_NAMES }),
  subject: column('text', 'Gegenstand|Subject|Objet', 'Betreff|Titel|Vorgang|Beschreibung|Title'),
  place: column('text', 'Ort|Place|Lieu', 'Einbauort'),
  remark: column('text', 'Bemerkung|Remark|Remarque', 'Bemerkungen|Notiz|Notes'),
};

export const ARCHIVE_FIELDS = {
  code: column('text', 'Signatur|Reference code|Cote', 'Inventarnummer|Identifier|Nr.|Code'),
  title: column('text', 'Titel|Title|Titre', 'Bezeichnung|Name'),
  level: column('choice', 'Verzeichnungsstufe|Level|Niveau', 'Stufe|Level of description', {
    names: LEVEL_NAMES,
    synonyms: {
      fonds: 'Subfonds|Sous-fonds|Teilbestand|Collection|Sammlung|Record group',
      series: 'Subseries|Sous-série|Teilserie|Unterserie',
      file: 'Akte|Subfile',
      item: 'Einzelstück|Part',
    },
  }),
  kind: column('choice', KIND, 'Typ', { names: ITEM_KIND_NAMES }),
  parentCode: column('text', 'Gehört zu|Part of|Fait partie de', 'Übergeordnete Signatur|Parent'),
  dating: column(
    'text',
    'Laufzeit|Dates|Dates',
    'Datierung|Datum|Jahr|Date|Year|Event dates|Creation dates',
  ),
  extent: column('text', 'Umfang|Extent|Importance matérielle', 'Extent and medium'),
  provenance: column(
    'text',
    'Provenienz|Provenance|Provenance',
    'Herkunft|Archival history|Acquisition',
  ),
  description: { ...description, aliases: `${description.aliases}|Scope and content` },
  tags: column(
    'list',
    'Schlagwörter|Tags|Mots-clés',
    'Stichwörter|Schlagworte|Keywords|Subject access points',
  ),
  location: column('text', 'Standort|Location|Emplacement', 'Lagerort|Physical object location'),
  rightsHolder: column('text', 'Rechte|Rights holder|Droits', 'Urheber|Copyright'),
  validFrom: column('day', 'Gültig ab|Valid from|Valable dès le'),
  validUntil: column('day', 'Gültig bis|Valid until|Valable jusqu’au'),
  published: column('flag', 'Veröffentlicht|Published|Publié', 'Öffentlich'),
};

/** They tie a file's rows to each other, and are not stored. */
const rowLinks = {
  rowId: column(
    'text',
    'Kennung in der Datei|Id in the file|Identifiant dans le fichier',
    'Legacy id',
  ),
  parentRowId: column(
    'text',
    'Übergeordnete Kennung|Parent’s id in the file|Identifiant du parent',
    'Parent id',
  ),
};

/** The columns of each kind, under the names that its records have in the API. */
export const IMPORT_FIELDS = {
  people,
  vehicles,
  places,
  'spare-parts': spareParts,
  works,
  transactions,
  archive: { ...ARCHIVE_FIELDS, ...rowLinks },
} satisfies Record<ImportKind, SheetFields>;
