import type { RequestOf } from '@remise/contracts';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { workPhotos, works } from '@remise/contracts/maintenance/works';
import type { DemoClub, DemoSlug } from '../demo-club';
import { picture } from '../pictures';

type NewVehicle = RequestOf<typeof vehicles.create>;

function vehicle(
  name: string,
  kind: NewVehicle['kind'],
  builtYear: number,
  tonnes: number,
  brakeTonnes: number,
): NewVehicle {
  return {
    name,
    kind,
    builtYear,
    manufacturer: 'Maschinenfabrik Musterthal',
    weightKg: tonnes * 1000,
    brakeWeightPKg: brakeTonnes * 1000,
    brakeWeightGKg: brakeTonnes * 800,
    lengthMm: kind === 'steam' ? 8400 : 13_600,
    axles: kind === 'steam' ? 3 : 4,
    topSpeedKmh: kind === 'steam' ? 45 : 60,
    holdingForceKn: 20,
    trainCategories: ['A', 'D'],
  };
}

const FLEETS: Record<DemoSlug, NewVehicle[]> = {
  dampfbahn: [
    vehicle('Ed 3/3 3 «Musterthal»', 'steam', 1907, 35, 26),
    vehicle('BC 21', 'coach', 1912, 18, 17),
    vehicle('C 101', 'coach', 1925, 16, 16),
  ],
  tramclub: [vehicle('Ce 2/2 7', 'railcar', 1909, 13, 12), vehicle('C 55', 'coach', 1930, 6, 5)],
};

export async function seedFleet(club: DemoClub): Promise<void> {
  const workshop = club.as(4);
  for (const [index, values] of FLEETS[club.slug].entries()) {
    const { id } = await workshop.call(vehicles.create, values);
    if (index !== 1) continue;
    const work = await workshop.call(works.reportDefect, {
      vehicleId: id,
      title: 'Fenster klemmt',
    });
    await workshop.upload(
      workPhotos.operations.add,
      { ownerId: work.id },
      await picture('Fenster', '#2f5d50'),
    );
  }
}
