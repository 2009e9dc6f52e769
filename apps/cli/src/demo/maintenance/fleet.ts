import { addToDay } from '@remise/contracts';
import { loans } from '@remise/contracts/maintenance/loans';
import { milestones, type MilestoneKind } from '@remise/contracts/maintenance/milestones';
import { vehicleFiles, vehiclePictures, vehicles } from '@remise/contracts/maintenance/vehicles';
import type { DemoClub } from '../demo-club';
import { picture } from '../pictures';
import { FLEETS } from './vehicles';

/** Vehicle ids, by the keys of `FLEETS`. Both clubs have the three that are named here. */
export type DemoFleet = Record<'engine' | 'coach' | 'lent', string> &
  Partial<Record<string, string>>;

const LIFE: [date: string, kind: MilestoneKind, title: string, description: string][] = [
  ['1907-05-01', 'built', 'Ablieferung an die Musterthalbahn', 'Probefahrt bis Oberbeispiel.'],
  ['1934', 'rebuilt', 'Umbau mit Druckluftbremse', 'Die Vakuumbremse wurde ausgebaut.'],
  ['1951-10', 'sold', 'Verkauf an die Zementfabrik Exempelwil', 'Einsatz im Werkverkehr.'],
  ['1969', 'withdrawn', 'Abgestellt', 'Danach als Denkmal auf einem Spielplatz.'],
  ['1988-06-18', 'restored', 'Erste Fahrt beim Verein', 'Nach sieben Jahren Aufarbeitung.'],
];

export const daysFromNow = (club: DemoClub, days: number): string => addToDay(club.today, { days });

async function seedPictures(club: DemoClub, fleet: DemoFleet): Promise<void> {
  const [workshop, ownerId] = [club.as(4), fleet.coach];
  const file = await picture('Seitenansicht', '#2f5d50');
  const { id } = await workshop.upload(vehiclePictures.operations.add, { ownerId }, file);
  await workshop.call(vehicles.setPicture, { id: ownerId, pictureId: id });
  const notes = new File(
    ['Vor der Fahrt: Handbremse, Türen und Beleuchtung prüfen.\n'],
    'Merkblatt.txt',
  );
  await workshop.upload(vehicleFiles.operations.add, { ownerId }, notes);
}

export async function seedFleet(club: DemoClub): Promise<DemoFleet> {
  const workshop = club.as(4);
  const entries = await Promise.all(
    Object.entries(FLEETS[club.slug]).map(async ([key, values]) => [
      key,
      (await workshop.call(vehicles.create, values)).id,
    ]),
  );
  const fleet = Object.fromEntries(entries) as DemoFleet;
  await Promise.all([
    seedPictures(club, fleet),
    workshop.call(loans.create, {
      vehicleId: fleet.lent,
      direction: 'out',
      partner: 'Museumsbahn Exempelwil',
      startsOn: daysFromNow(club, -20),
      endsOn: daysFromNow(club, 75),
      remark: 'Für das Jubiläum. Rückführung durch die Leihnehmerin.',
    }),
    fleet['borrowed'] &&
      workshop.call(loans.create, {
        vehicleId: fleet['borrowed'],
        direction: 'in',
        partner: 'Museumsbahn Exempelwil',
        startsOn: daysFromNow(club, -20),
        endsOn: daysFromNow(club, 75),
        remark: 'Als Ersatz für den Salonwagen.',
      }),
    ...LIFE.slice(0, club.slug === 'dampfbahn' ? undefined : 1).map(
      ([date, kind, title, description]) =>
        workshop.call(milestones.create, {
          vehicleId: fleet.engine,
          date,
          kind,
          title,
          description,
        }),
    ),
  ]);
  return fleet;
}
