import type { ApiClient } from '@remise/contracts';
import type { DemoClub, DemoSlug } from '../demo-club';
import { seedConsole, seedTerms } from './console';
import { seedContacts } from './contacts';
import { seedPeople } from './people';
import { seedQualifications } from './qualifications';

export async function seedIdentity(superadmin: ApiClient, slug: DemoSlug): Promise<DemoClub> {
  await seedTerms(superadmin);
  const club = await seedPeople(superadmin, slug);
  await Promise.all([seedQualifications(club), seedContacts(club), seedConsole(club)]);
  return club;
}
