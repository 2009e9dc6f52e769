import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiClient } from '@remise/contracts';
import { imports, type Counts, type ImportKind } from '@remise/contracts/data/imports';
import { vehicles } from '@remise/contracts/maintenance/vehicles';

const VEHICLES = 25;
const day = (n: number): string => `${1 + (n % 28)}.${1 + (n % 12)}.${1960 + (n % 59)}`;
const vehicle = (n: number): string => `Lok ${n % VEHICLES}`;

/** For each kind, its header and its nth row. `note` differs between two editions of a file. */
const TABLES: Record<ImportKind, [string, (n: number, note: string) => string]> = {
  people: [
    'Mitgliedernummer;Vorname;Nachname;E-Mail;PLZ;Ort;Geburtsdatum;Strasse',
    (n, note) => `${n + 1};Vera;Muster ${n};v${n}@verein.example;8340;Hinwil;${day(n)};Weg ${note}`,
  ],
  vehicles: [
    'Name;Art;Hersteller;Baujahr;Gewicht (t);Beschreibung',
    (n, note) => `Wagen ${n};Personenwagen;SIG;${1890 + (n % 90)};${10 + (n % 30)};${note}`,
  ],
  places: ['Name;UIC;Abkürzung', (n, note) => `Halt ${n};${8_500_000 + n};${note}`],
  'spare-parts': [
    'Artikelnummer;Name;Einheit;Preis;Bestand;Lagerort',
    (n, note) => `E-${n};Bolzen ${n};Stück;${n % 90}.50;${n % 40};Regal ${note}`,
  ],
  works: [
    'Titel;Fahrzeug;Erledigt am;Ausgeführt;Beschreibung',
    (n, note) => `Arbeit ${n};${vehicle(n)};${day(n)};Lager ersetzt;${note}`,
  ],
  transactions: [
    'Fahrzeug;Datum;Gegenstand;Ort;Bemerkung',
    (n, note) => `${vehicle(n)};${day(n)};Untersuchung ${n};Depot;${note}`,
  ],
  archive: [
    'Signatur;Titel;Art;Laufzeit;Provenienz;Beschreibung;Standort',
    (n, note) =>
      `F.${n};Aufnahme ${n} beim Depot;Foto;${1890 + (n % 120)};Nachlass Müller;"Abzug; 9 × 13 cm";Schachtel ${note}`,
  ],
};

export function tableOf(kind: ImportKind, rows: number, note = 'alt'): File {
  const [header, row] = TABLES[kind];
  const lines = Array.from({ length: rows }, (_, n) => row(n, note));
  return new File([[header, ...lines].join('\r\n')], `${kind}.csv`);
}

/** Those that the works and the transactions name. */
export async function addVehicles(api: ApiClient): Promise<void> {
  for (let n = 0; n < VEHICLES; n++) await api.call(vehicles.create, { name: vehicle(n) });
}

/** From the upload until it is done. */
export async function importFile(api: ApiClient, kind: ImportKind, file: File): Promise<Counts> {
  const { id } = await api.upload(imports.upload, { kind }, file);
  let result = await api.call(imports.run, { id });
  while (result.state === 'running')
    result = await sleep(100).then(() => api.call(imports.get, { id }));
  if (!result.counts) throw new Error(`The import gave ${JSON.stringify(result)}.`);
  return result.counts;
}
