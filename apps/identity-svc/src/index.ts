import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { accountFeature } from './account/account.controller';
import { addressesFeature } from './addresses/addresses.controller';
import { apiTokensFeature } from './api-tokens/api-tokens.controller';
import { authFeature } from './auth/auth.controller';
import { onBehalfFeature } from './auth/on-behalf.controller';
import { setupFeature } from './auth/setup.controller';
import { certificatesFeature } from './certificates/certificates.controller';
import { expiriesFeature } from './certificates/expiries.controller';
import { clubsFeature } from './clubs/clubs.controller';
import { functionsFeature } from './functions/functions.controller';
import { groupsFeature } from './groups/groups.controller';
import { idDocumentsFeature } from './id-documents/id-documents.controller';
import { invitationsFeature } from './invitations/invitations.controller';
import { logsFeature } from './logs/logs.controller';
import { mailFeature } from './mail/mail.controller';
import { dataViewsFeature } from './data-views/clubs.source';
import { importFeature } from './import/people.importer';
import { messagesFeature } from './messages/messages.controller';
import { MIGRATIONS } from './migrations';
import { exportAndErasureFeature } from './personal-data/personal-data.controller';
import { qualificationsFeature } from './qualifications/qualifications.controller';
import { remindersFeature } from './reminders/reminders.controller';
import { rolesFeature } from './roles/roles.controller';
import { smsFeature } from './sms/sms.feature';
import { ssoFeature } from './sso/sso.controller';
import { systemFeature } from './system/system.controller';
import { termsFeature } from './terms/terms.controller';
import { timeFeature } from './time/time.controller';
import { totpFeature } from './totp/totp.controller';
import { usersFeature } from './users/users.controller';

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
