import { addToDay, type RequestOf } from '@remise/contracts';
import { folders } from '@remise/contracts/archive/documents';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import type { DemoClub } from '../demo-club';
import { blueprint, oldPhoto } from './drawings';
import { paper } from './papers';

type Description = Omit<RequestOf<typeof archiveItems.update>, 'id' | 'version'>;

const PHOTOS = [
  [
    'Eröffnungszug in Musterthal',
    '01.05.1891',
    'Eröffnung',
    'Der bekränzte erste Zug, mit Lokführer Müller auf dem Führerstand.',
  ],
  [
    'Dampflokomotive vor der Remise',
    'um 1920',
    'Depot',
    'Frisch aus der Hauptrevision, mit neuem Kamin.',
  ],
  [
    'Güterzug im Beispieltobel',
    '1930–1935',
    'Strecke',
    'Ein Holzzug auf der Rampe, vom Gegenhang aus gesehen.',
  ],
  [
    'Schneeräumung bei Oberbeispiel',
    'Februar 1952',
    'Winter',
    'Nach drei Tagen war die Strecke wieder frei.',
  ],
  ['Letzter Planzug', '31.05.1969', 'Strecke', 'Abschied vom fahrplanmässigen Dampfbetrieb.'],
  ['Erste Fahrt des Vereins', '1970er', 'Verein', 'Mit Gästen aus Genève.'],
] as const;

async function file(club: DemoClub, made: Promise<File>, description: Description): Promise<Item> {
  const { id, version } = await club.as(4).upload(archiveItems.upload, {}, await made);
  return club.as(4).call(archiveItems.update, { id, version, ...description });
}

async function seedCollection(club: DemoClub): Promise<void> {
  const archivist = club.as(4);
  const [vehicles, places] = await Promise.all([
    archivist.call(archiveItems.vehicleOptions, {}),
    archivist.call(archiveItems.placeOptions, {}),
  ]);
  const engine = vehicles.items.find(({ name }) => /^(Ed?|Ce) /.test(name)) ?? vehicles.items[0];
  const links = {
    vehicleIds: engine ? [engine.id] : [],
    placeIds: places.items.slice(0, 1).map(({ id }) => id),
  };
  const provenance = 'Nachlass der Familie Muster';
  const fonds = await archivist.call(archiveItems.create, {
    title: 'Betriebsgeschichte',
    code: 'A',
    level: 'fonds',
    dating: '1891–1979',
    extent: '4 Laufmeter',
    provenance,
  });
  const series = (title: string, code: string, kind: 'photo' | 'plan'): Promise<Item> =>
    archivist.call(archiveItems.create, {
      title,
      code,
      kind,
      level: 'series',
      parentId: fonds.id,
      provenance,
    });
  const [photos, plans] = await Promise.all([
    series('Fotografien', 'A.1', 'photo'),
    series('Pläne', 'A.2', 'plan'),
  ]);
  const shared = {
    provenance,
    extent: '1 Blatt',
    location: 'Archivraum, Schrank 2',
    rightsHolder: 'Verein',
  };
  await Promise.all([
    ...PHOTOS.slice(0, club.slug === 'dampfbahn' ? undefined : 1).map(
      ([title, dating, tag, description], index) =>
        file(club, oldPhoto(title, index), {
          ...shared,
          ...(index % 2 === 0 && links),
          dating,
          description,
          tags: ['Dampf', tag],
          code: `A.1.${index + 1}`,
          parentId: photos.id,
          published: index < 4,
        }),
    ),
    file(club, blueprint('Typenskizze der Lokomotive', 3), {
      ...shared,
      ...links,
      kind: 'plan',
      dating: '1907',
      code: 'A.2.1',
      parentId: plans.id,
    }),
  ]);
}

async function seedDocuments(club: DemoClub): Promise<void> {
  const folder = (name: string, parentId?: string): Promise<{ id: string }> =>
    club.as(3).call(folders.create, { name, parentId });
  const rules = await folder('Vorschriften');
  const rule =
    'Vor jeder Fahrt ist eine Bremsprobe zu machen. Der Wasserstand im Kessel ist stündlich zu prüfen.';
  const validFrom = addToDay(club.today, { years: -1 });
  const { id } = await file(club, paper('Betriebsvorschrift', rule), {
    folderId: rules.id,
    validFrom,
  });
  if (club.slug !== 'dampfbahn') return;
  const [workshop, minutes] = await Promise.all([
    folder('Werkstatt', rules.id),
    folder('Protokolle'),
  ]);
  await Promise.all([
    club
      .as(3)
      .upload(
        archiveItems.addVersion,
        { id, comment: 'Rangieren ergänzt' },
        await paper('Betriebsvorschrift', `${rule} Rangiert wird im Schritttempo.`),
      ),
    file(
      club,
      paper(
        'Anleitung zum Auswaschen',
        'Der Kessel der Dampflokomotive wird nach zwanzig Betriebstagen ausgewaschen.',
      ),
      {
        folderId: workshop.id,
        validUntil: addToDay(club.today, { days: -30 }),
      },
    ),
    file(
      club,
      paper(
        'Protokoll der Generalversammlung',
        'Die Versammlung beschliesst die Revision des Wagens BC 21.',
      ),
      { folderId: minutes.id },
    ),
  ]);
}

export async function seedItems(club: DemoClub): Promise<void> {
  await Promise.all([seedCollection(club), seedDocuments(club)]);
  // Last, so that the newest item is one with a file.
  await file(club, oldPhoto('Unbestimmte Aufnahme', 7), { description: 'Wer kennt den Ort?' });
}
