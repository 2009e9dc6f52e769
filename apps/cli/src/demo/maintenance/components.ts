import { componentFiles, components } from '@remise/contracts/maintenance/components';
import { configurations } from '@remise/contracts/maintenance/configurations';
import { templates, type Level } from '@remise/contracts/maintenance/templates';
import type { DemoClub, DemoSlug } from '../demo-club';
import { daysFromNow, type DemoFleet } from './fleet';

type Line = [depth: number, template: string, quantity?: number];

/** All clubs share the templates. Each demo club brings along those that it needs. */
const TEMPLATES: Record<DemoSlug, [Level, name: string, safetyCritical?: boolean][]> = {
  dampfbahn: [
    ['component', 'Radsatz', true],
    ['container', 'Laufwerk'],
    ['container', 'Bremsanlage'],
    ['component', 'Kessel', true],
    ['component', 'Steuerventil', true],
    ['component', 'Luftpumpe'],
    ['part', 'Achslager', true],
    ['part', 'Sicherheitsventil', true],
  ],
  tramclub: [
    ['component', 'Tramradsatz', true],
    ['container', 'Fahrgestell'],
  ],
};

const WHEELS: Line = [2, 'Achslager', 2];
const OUTLINES: Record<DemoSlug, [name: string, vehicles: string[], Line[]][]> = {
  dampfbahn: [
    [
      'Zweiachsiger Personenwagen',
      ['coach', 'secondCoach', 'damaged'],
      [[0, 'Laufwerk'], [1, 'Radsatz', 2], WHEELS, [0, 'Bremsanlage'], [1, 'Steuerventil']],
    ],
    [
      'Dreikuppler-Tenderlokomotive',
      ['engine'],
      [
        [0, 'Kessel'],
        [1, 'Sicherheitsventil', 2],
        [0, 'Laufwerk'],
        [1, 'Radsatz', 3],
        WHEELS,
        [0, 'Bremsanlage'],
        [1, 'Luftpumpe'],
      ],
    ],
  ],
  tramclub: [
    [
      'Zweiachsiges Tram',
      ['coach'],
      [
        [0, 'Fahrgestell'],
        [1, 'Tramradsatz', 2],
      ],
    ],
  ],
};

/** A spare wheelset replaced a worn one last year, which now lies in store. */
async function seedSwap(club: DemoClub, vehicleId: string, templateId: string): Promise<void> {
  const workshop = club.as(4);
  const tree = await workshop.call(components.treeOfVehicle, { id: vehicleId });
  const { id = '', version = 1 } = tree.find(({ name }) => /adsatz 1$/.test(name)) ?? {};
  const worn = await workshop.call(components.update, {
    id,
    version,
    serialNumber: 'RS-1912-044',
    initialKm: 38_000,
  });
  const spare = await workshop.call(components.create, {
    name: 'Radsatz 1',
    templateId,
    serialNumber: 'RS-1958-117',
    manufacturer: 'Radsatzwerk Beispielau',
    initialKm: 12_500,
  });
  await Promise.all([
    workshop.call(components.swap, {
      id,
      version: worn.version,
      otherId: spare.id,
      day: daysFromNow(club, -290),
      location: 'Remise, Gleis 3',
      remark: 'Spurkranz am Grenzmass.',
    }),
    workshop.upload(
      componentFiles.operations.add,
      { ownerId: spare.id },
      new File(['Ultraschallprüfung ohne Befund.\n'], 'Prüfprotokoll.txt'),
    ),
  ]);
}

/** Resolves with the template of the club's wheelsets. */
export async function seedComponents(club: DemoClub, fleet: DemoFleet): Promise<string> {
  const made = await Promise.all(
    TEMPLATES[club.slug].map(([level, name, safetyCritical]) =>
      club.as(1).call(templates[level].create, { name, safetyCritical }),
    ),
  );
  const idOf = (name: string): string => made.find((template) => template.name === name)?.id ?? '';
  await Promise.all(
    OUTLINES[club.slug].map(async ([name, vehicles, lines]) => {
      const nodes = lines.map(([depth, template, quantity]) => ({
        templateId: idOf(template),
        depth,
        quantity,
      }));
      const { id } = await club.as(4).call(configurations.create, { name, nodes });
      for (const key of vehicles)
        await club.as(4).call(configurations.apply, {
          id,
          vehicleId: fleet[key] ?? '',
          day: daysFromNow(club, -1500),
        });
    }),
  );
  const wheelset = made[0]?.id ?? '';
  await seedSwap(club, fleet.coach, wheelset);
  return wheelset;
}
