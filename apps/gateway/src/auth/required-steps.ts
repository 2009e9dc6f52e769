import type { Actor, Operation } from '@remise/contracts';
import { auth, holdProblems } from '@remise/contracts/identity/auth';
import { roles } from '@remise/contracts/identity/roles';
import { terms } from '@remise/contracts/identity/terms';

/** What someone needs to learn of a hold and to end it. An account's own routes are never held. */
const WAYS_OUT: readonly Operation[] = [
  auth.membership,
  auth.permissions,
  terms.current,
  terms.accept,
  roles.endViewAs,
];

/** Refuses what the actor's rights allow, but their hold does not. */
export function enforceRequiredStep({ hold }: Actor, operation: Operation): void {
  if (!hold || WAYS_OUT.includes(operation)) return;
  if (hold === 'terms') throw holdProblems.termsPending();
  if (hold === 'totp') throw holdProblems.totpRequired();
  if (operation.method !== 'GET') throw holdProblems.viewOnly();
}
