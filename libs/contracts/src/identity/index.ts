import type { OperationGroup } from '../core/operation';
import { addresses, sharedAddresses } from './addresses';
import { auth } from './auth';
import { certificateTypes, certificates } from './certificates';
import { clubs } from './clubs';
import { functions } from './functions';
import { groups } from './groups';
import { invitations } from './invitations';
import { mails } from './mail';
import { qualifications } from './qualifications';
import { roles } from './roles';
import { users } from './users';

export const IDENTITY_OPERATIONS: readonly OperationGroup[] = [
  addresses,
  auth,
  certificates,
  certificateTypes,
  clubs,
  functions,
  groups,
  invitations,
  mails,
  qualifications,
  roles,
  sharedAddresses,
  users,
];
