import { workPhotos, works } from '@remise/contracts/maintenance/works';
import type { DemoClub } from '../demo-club';
import { picture } from '../pictures';
import { seedFleet } from './fleet';

export async function seedMaintenance(club: DemoClub): Promise<void> {
  const fleet = await seedFleet(club);
  const { id } = await club.as(4).call(works.reportDefect, {
    vehicleId: fleet['damaged'] ?? fleet.lent,
    title: 'Flachstelle am Radsatz 2',
    blocking: true,
  });
  await club
    .as(4)
    .upload(workPhotos.operations.add, { ownerId: id }, await picture('Radsatz', '#7a3b2e'));
}
