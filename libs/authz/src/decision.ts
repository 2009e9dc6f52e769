import { DELETE_OWN } from './marks';
import type { Cell, Matrix } from './matrix';
import type { Action, Resource } from './resources';
import { requiredMask } from './rights';
import { SUPERADMIN, type Role } from './roles';

export const REASONS = ['superadmin', 'granted', 'own-only', 'scope', 'not-granted'] as const;
export type Reason = (typeof REASONS)[number];

export interface Question {
  readonly roles: readonly Role[];
  readonly resource: Resource;
  readonly action: Action;
  /** Whether the person created the record; see `Rights.can`. */
  readonly isOwn?: boolean;
}

export interface Decision {
  readonly allowed: boolean;
  readonly reason: Reason;
  /** The cells behind the reason; for `not-granted`, every cell that the person has on the page. */
  readonly cells: readonly Cell[];
}

/** Decides as `Rights.can` does, and says why. */
export function explain(matrix: Matrix, question: Question): Decision {
  const { roles, resource, action, isOwn = true } = question;
  const needed = requiredMask(action, isOwn);
  const causes: [Reason, (role: Role) => boolean][] = [
    ['superadmin', (role) => role === SUPERADMIN],
    ['granted', (role) => (matrix.mask(resource, role) & needed) !== 0],
    ['own-only', (role) => action === 'delete' && (matrix.mask(resource, role) & DELETE_OWN) !== 0],
    ['scope', (role) => (matrix.writtenMask(resource, role) & needed) !== 0],
  ];
  const [reason, applies] = causes.find(([, test]) => roles.some(test)) ?? [
    'not-granted',
    () => true,
  ];
  return {
    allowed: reason === 'superadmin' || reason === 'granted',
    reason,
    cells: roles
      .filter(applies)
      .map((role) => ({ resource, role, mark: matrix.mark(resource, role) })),
  };
}
