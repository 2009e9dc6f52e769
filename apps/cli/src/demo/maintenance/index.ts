import type { DemoClub } from '../demo-club';
import { seedFleet } from './fleet';

export async function seedMaintenance(club: DemoClub): Promise<void> {
  await seedFleet(club);
}
