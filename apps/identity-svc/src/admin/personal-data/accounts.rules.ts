import type { AuditEntry } from '@remise/contracts';
import type { UserEntity } from '../../members/users/user.entity';

export type Holder = Pick<UserEntity, 'accountId' | 'active' | 'createdAt'>;
export type HolderChange = Pick<AuditEntry, 'at' | 'action' | 'before'>;

/** From its first instant until before its second. An empty end is open. */
export type Period = [from: string, to: string];

/** When an account acted as this user, which it does while they are active. Takes the newest change first. */
export function periodsAs(
  accountId: string,
  user: Holder,
  changes: readonly HolderChange[],
): Period[] {
  const periods: Period[] = [];
  let [linked, active, end]: [unknown, boolean, string] = [user.accountId, user.active, ''];
  const goBackTo = (start: string): void => {
    if (active && linked === accountId && (!end || start < end)) periods.push([start, end]);
    end = start;
  };
  for (const { at, action, before } of changes.filter((change) => change.action !== 'create')) {
    goBackTo(at);
    if (before && 'accountId' in before) linked = before['accountId'];
    if (action === 'deactivate' || action === 'restore') active = action === 'deactivate';
  }
  goBackTo(user.createdAt);
  return periods;
}
