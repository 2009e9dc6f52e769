import type { Migration } from '@remise/service';
import { clubsAndUsers } from './001-clubs-and-users';
import { qualificationsAndAddresses } from './002-qualifications-and-addresses';
import { mail } from './003-mail';
import { rolesTermsAndTokens } from './004-roles-terms-and-tokens';
import { signIn } from './005-sign-in';
import { anonymising } from './006-anonymising';
import { system } from './007-system';
import { messages } from './008-messages';
import { outgoingJobs } from './009-outgoing-jobs';
import { memberCounts } from './010-member-counts';
import { messageFiles } from './011-message-files';
import { erasures } from './012-erasures';
import { linksAndExpiries } from './013-links-and-expiries';
import { mailReceipts } from './014-mail-receipts';
import { nameOrder } from './015-name-order';

export const MIGRATIONS: readonly Migration[] = [
  clubsAndUsers,
  qualificationsAndAddresses,
  mail,
  rolesTermsAndTokens,
  signIn,
  anonymising,
  system,
  messages,
  outgoingJobs,
  memberCounts,
  messageFiles,
  erasures,
  linksAndExpiries,
  mailReceipts,
  nameOrder,
];
