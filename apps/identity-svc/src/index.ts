import type { ServiceDefinition } from '@remise/service';
import { addressesFeature } from './addresses/addresses.controller';
import { authFeature } from './auth/auth.controller';
import { setupFeature } from './auth/setup.controller';
import { certificatesFeature } from './certificates/certificates.controller';
import { clubsFeature } from './clubs/clubs.controller';
import { functionsFeature } from './functions/functions.controller';
import { groupsFeature } from './groups/groups.controller';
import { invitationsFeature } from './invitations/invitations.controller';
import { mailFeature } from './mail/mail.controller';
import { MIGRATIONS } from './migrations';
import { qualificationsFeature } from './qualifications/qualifications.controller';
import { rolesFeature } from './roles/roles.controller';
import { usersFeature } from './users/users.controller';

export const identityService: ServiceDefinition = {
  name: 'identity',
  features: [
    addressesFeature,
    authFeature,
    certificatesFeature,
    clubsFeature,
    functionsFeature,
    groupsFeature,
    invitationsFeature,
    mailFeature,
    qualificationsFeature,
    rolesFeature,
    setupFeature,
    usersFeature,
  ],
  migrations: MIGRATIONS,
};
