import type { DemoClub } from '../demo-club';
import { seedRuns } from './runs';

export async function seedOperations(club: DemoClub): Promise<void> {
  await seedRuns(club);
}
