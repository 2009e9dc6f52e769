import { seedAppointments } from '../appointments';
import { seedChecklists } from '../checklists';
import type { DemoClub } from '../demo-club';
import { seedComponents } from './components';
import { seedFleet } from './fleet';
import { seedRules } from './rules';
import { seedStock } from './stock';
import { seedReadings } from './usage';
import { seedWorks } from './works';

export async function seedMaintenance(club: DemoClub): Promise<void> {
  const [fleet, partId] = await Promise.all([seedFleet(club), seedStock(club)]);
  const [wheelsetTemplateId] = await Promise.all([
    seedComponents(club, fleet),
    seedReadings(club, fleet),
    seedWorks(club, fleet, partId),
    seedChecklists(club, fleet),
    seedAppointments(club, fleet),
  ]);
  await seedRules(club, fleet, wheelsetTemplateId);
}
