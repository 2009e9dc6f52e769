import { ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD, DEMO_SUPERADMIN, auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { seedArchive } from './archive';
import { DEMO_CLUBS, type DemoSlug } from './demo-club';
import { seedIdentity } from './identity';
import { seedMessages } from './identity/messages';
import { seedMaintenance } from './maintenance';
import { seedOperations } from './operations';

async function seedClub(superadmin: ApiClient, slug: DemoSlug): Promise<void> {
  const club = await seedIdentity(superadmin.with({ club: slug }), slug);
  await seedMaintenance(club);
  await seedOperations(club);
  await Promise.all([seedArchive(club), seedMessages(club)]);
}

export async function seedDemo(origin: string, token: string): Promise<void> {
  const superadmin = await new ApiClient({ origin, headers: { 'accept-language': 'de' } }).signIn(
    auth.setUp,
    {
      token,
      name: 'Vera Verbandmuster',
      email: DEMO_SUPERADMIN,
      password: DEMO_PASSWORD,
      clubName: DEMO_CLUBS.dampfbahn,
      clubSlug: 'dampfbahn',
    },
  );
  await superadmin.call(clubs.create, { name: DEMO_CLUBS.tramclub, slug: 'tramclub' });
  await Promise.all([seedClub(superadmin, 'dampfbahn'), seedClub(superadmin, 'tramclub')]);
}
