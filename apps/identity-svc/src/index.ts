import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { accountFeature } from './sign-in/account/account.controller';
import { addressesFeature } from './members/addresses/addresses.controller';
import { apiTokensFeature } from './sign-in/api-tokens/api-tokens.controller';
import { authFeature } from './sign-in/auth/auth.controller';
import { onBehalfFeature } from './sign-in/auth/on-behalf.controller';
import { setupFeature } from './sign-in/auth/setup.controller';
import { certificatesFeature } from './members/certificates/certificates.controller';
import { expiriesFeature } from './members/certificates/expiries.controller';
import { clubsFeature } from './clubs/clubs/clubs.controller';
import { functionsFeature } from './members/functions/functions.controller';
import { groupsFeature } from './members/groups/groups.controller';
import { idDocumentsFeature } from './members/id-documents/id-documents.controller';
import { invitationsFeature } from './sign-in/invitations/invitations.controller';
import { logsFeature } from './admin/logs/logs.controller';
import { mailFeature } from './messaging/mail/mail.controller';
import { dataViewsFeature } from './admin/data-views/clubs.source';
import { importFeature } from './admin/imports/people.importer';
import { messagesFeature } from './messaging/inbox/messages.controller';
import { MIGRATIONS } from './migrations';
import { exportAndErasureFeature } from './admin/personal-data/personal-data.controller';
import { qualificationsFeature } from './members/qualifications/qualifications.controller';
import { remindersFeature } from './messaging/reminders/reminders.controller';
import { rolesFeature } from './clubs/roles/roles.controller';
import { smsFeature } from './messaging/sms/sms.feature';
import { ssoFeature } from './sign-in/sso/sso.controller';
import { systemFeature } from './admin/system/system.controller';
import { termsFeature } from './clubs/terms/terms.controller';
import { timeFeature } from './messaging/time/time.controller';
import { totpFeature } from './sign-in/totp/totp.controller';
import { usersFeature } from './members/users/users.controller';

export const identityService: ServiceDefinition = {
  name: 'identity',
  features: [
    importFeature,
    dataViewsFeature,
    accountFeature,
    addressesFeature,
    apiTokensFeature,
    authFeature,
    certificatesFeature,
    clubsFeature,
    expiriesFeature,
    functionsFeature,
    groupsFeature,
    idDocumentsFeature,
    invitationsFeature,
    logsFeature,
    mailFeature,
    onBehalfFeature,
    messagesFeature,
    personalDataFeature('identity'),
    exportAndErasureFeature,
    qualificationsFeature,
    remindersFeature,
    rolesFeature,
    setupFeature,
    smsFeature,
    ssoFeature,
    systemFeature,
    termsFeature,
    timeFeature,
    totpFeature,
    usersFeature,
  ],
  migrations: MIGRATIONS,
  waitingJobs: sql`SELECT waiting_jobs()`,
  failedJobs: (since) => sql`failed_jobs(${since})`,
};
