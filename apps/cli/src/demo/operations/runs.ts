import { addToDay } from '@remise/contracts';
import { consist } from '@remise/contracts/operations/consist';
import { places } from '@remise/contracts/operations/places';
import { runs } from '@remise/contracts/operations/runs';
import type { DemoClub, DemoSlug } from '../demo-club';

const LINES: Record<DemoSlug, [string, string, string]> = {
  dampfbahn: ['Musterthal', 'Oberbeispiel', 'Dampfsonntag'],
  tramclub: ['Depot Beispielstadt', 'Seepromenade', 'Museumslinie'],
};

export async function seedRuns(club: DemoClub): Promise<void> {
  const planner = club.as(3);
  const [origin, goal, title] = LINES[club.slug];
  const from = await planner.call(places.create, { name: origin });
  const to = await planner.call(places.create, { name: goal });
  const day = addToDay(club.today, { days: 6 });
  const { id, version } = await planner.call(runs.create, {
    title,
    day,
    fromPlaceId: from.id,
    toPlaceId: to.id,
  });
  const { items } = await planner.call(consist.vehicleOptions, { sort: '-name' });
  await planner.call(consist.set, {
    id,
    version,
    vehicles: items.map((vehicle) => ({ vehicleId: vehicle.id })),
  });
}
