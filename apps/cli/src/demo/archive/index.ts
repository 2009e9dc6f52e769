import type { DemoClub } from '../demo-club';
import { seedItems } from './items';
import { seedNews } from './news';

export async function seedArchive(club: DemoClub): Promise<void> {
  await Promise.all([seedItems(club), seedNews(club)]);
}
