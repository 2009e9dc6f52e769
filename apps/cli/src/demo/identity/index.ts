import type { ApiClient } from '@remise/contracts';
import type { DemoClub, DemoSlug } from '../demo-club';
import { seedPeople } from './people';

export function seedIdentity(superadmin: ApiClient, slug: DemoSlug): Promise<DemoClub> {
  return seedPeople(superadmin, slug);
}
