import type { DemoClub } from '../demo-club';
import { DemoPlanner } from './planner';
import { seedSteamSeason } from './steam-season';
import { seedTramSeason } from './tram-season';

export async function seedOperations(club: DemoClub): Promise<void> {
  const planner = await DemoPlanner.of(club);
  await (club.slug === 'dampfbahn' ? seedSteamSeason(planner) : seedTramSeason(planner));
}
