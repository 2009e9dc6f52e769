import type { Role } from '@remise/authz';
import type { ApiClient } from '@remise/contracts';
import type { User } from '@remise/contracts/identity/users';

export const DEMO_CLUBS = {
  dampfbahn: 'Dampfbahn Musterthal',
  tramclub: 'Tramclub Beispielstadt',
} as const;
export type DemoSlug = keyof typeof DEMO_CLUBS;

/** A club that is being filled. All its data goes in through the API, under the ordinary rules. */
export interface DemoClub {
  readonly slug: DemoSlug;
  readonly today: string;
  as(role: Role): ApiClient;
  user(role: Role): User;
}
