import { clubs } from '@remise/contracts/identity/clubs';
import type { DemoClub } from '../demo-club';
import { seedData } from './data';
import { seedItems } from './items';
import { seedNews } from './news';
import { seedPrint } from './print';

export async function seedArchive(club: DemoClub): Promise<void> {
  await Promise.all([seedItems(club), seedNews(club), seedPrint(club), seedData(club)]);
  if (club.slug !== 'dampfbahn') return;
  const { version } = await club.as(2).call(clubs.get, {});
  await club.as(2).call(clubs.update, { version, publicNews: true, publicArchive: true });
}
