import type { OperationGroup } from '../core/operation';
import { auth } from './auth';
import { clubs } from './clubs';
import { invitations } from './invitations';
import { roles } from './roles';
import { users } from './users';

export const IDENTITY_OPERATIONS: readonly OperationGroup[] = [
  auth,
  clubs,
  invitations,
  roles,
  users,
];
