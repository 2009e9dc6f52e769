import { MARKS, maskOf, type Mark } from './marks';
import { scopeLimit, type Cell, type Matrix } from './matrix';
import { RESOURCES, type Resource } from './resources';
import { CLUB_ADMIN, type Role } from './roles';

/** With these pages an admin can undo any other change, so their cells never change. */
const LIFELINES: readonly Resource[] = ['roles', 'users', 'users.details'];

export const isLifeline = (resource: Resource, role: Role): boolean =>
  role === CLUB_ADMIN && LIFELINES.includes(resource);

/** The marks that a cell may be given. With only one, the cell is fixed. */
export function allowedMarks(resource: Resource, role: Role): readonly Mark[] {
  if (isLifeline(resource, role)) return ['C+Da'];
  return MARKS.filter((mark) => (maskOf(mark) & ~scopeLimit(resource, role)) === 0);
}

/** The cells of `roles` in which `matrix` differs from `base`. */
export function differences(base: Matrix, matrix: Matrix, roles: readonly Role[]): Cell[] {
  return RESOURCES.flatMap((resource) =>
    roles
      .filter((role) => base.mask(resource, role) !== matrix.mask(resource, role))
      .map((role) => ({ resource, role, mark: matrix.mark(resource, role) })),
  );
}

export interface Effect {
  readonly resource: Resource;
  readonly before: Mark;
  readonly after: Mark;
}

/** What changes for someone who holds these roles. Another of their roles may absorb a change. */
export function effectsOn(roles: readonly Role[], from: Matrix, to: Matrix): Effect[] {
  const [before, after] = [from.rightsOf(roles), to.rightsOf(roles)];
  return RESOURCES.map((resource) => ({
    resource,
    before: before.mark(resource),
    after: after.mark(resource),
  })).filter((effect) => effect.before !== effect.after);
}
