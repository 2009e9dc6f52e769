import type { OperationGroup } from '../core/operation';
import { account } from './account';
import { addresses, sharedAddresses } from './addresses';
import { apiTokens } from './api-tokens';
import { association } from './association';
import { auth } from './auth';
import { certificateTypes, certificates } from './certificates';
import { clubs } from './clubs';
import { functions } from './functions';
import { groups } from './groups';
import { idDocuments, myIdDocuments } from './id-documents';
import { invitations } from './invitations';
import { changes, history } from './logs';
import { mails } from './mail';
import { drafts, messages } from './messages';
import { qualifications } from './qualifications';
import { reminders } from './reminders';
import { ownRoles, roles } from './roles';
import { sms } from './sms';
import { system } from './system';
import { terms } from './terms';
import { myTime } from './time';
import { profile, users } from './users';

export const IDENTITY_OPERATIONS: readonly OperationGroup[] = [
  account,
  addresses,
  apiTokens,
  association,
  auth,
  certificates,
  certificateTypes,
  clubs,
  functions,
  groups,
  idDocuments,
  invitations,
  mails,
  sms,
  messages,
  drafts,
  reminders,
  changes,
  history,
  myTime,
  myIdDocuments,
  ownRoles,
  profile,
  qualifications,
  roles,
  sharedAddresses,
  system,
  terms,
  users,
];
