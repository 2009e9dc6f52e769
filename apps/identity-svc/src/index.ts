import type { ServiceDefinition } from '@remise/service';
import { authFeature } from './auth/auth.controller';
import { setupFeature } from './auth/setup.controller';
import { clubsFeature } from './clubs/clubs.controller';
import { invitationsFeature } from './invitations/invitations.controller';
import { MIGRATIONS } from './migrations';
import { rolesFeature } from './roles/roles.controller';
import { usersFeature } from './users/users.controller';

export const identityService: ServiceDefinition = {
  name: 'identity',
  features: [
    authFeature,
    clubsFeature,
    invitationsFeature,
    rolesFeature,
    setupFeature,
    usersFeature,
  ],
  migrations: MIGRATIONS,
};
