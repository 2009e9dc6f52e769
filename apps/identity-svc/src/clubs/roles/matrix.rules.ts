import { allowedMarks, differences, effectsOn, isLifeline, pageName } from '@remise/authz';
import type { Cell, Matrix, Role } from '@remise/authz';
import { roleProblems, type Impact, type MatrixRevision } from '@remise/contracts/identity/roles';
import { userProblems } from '@remise/contracts/identity/users';
import type { Layer } from './club-matrix';

const NAMES_SHOWN = 30;

export interface Holder {
  readonly name: string;
  readonly roles: readonly Role[];
}

export interface Revised {
  readonly cells: Cell[];
  readonly changes: MatrixRevision['changes'];
}

function check({ resource, role, mark }: Cell, roles: readonly Role[], field: string): void {
  if (!roles.includes(role)) throw userProblems.unknownRole({ role }).at(field);
  if (allowedMarks(resource, role).includes(mark)) return;
  const refuse = isLifeline(resource, role) ? roleProblems.lockout : roleProblems.beyondScope;
  throw refuse({ page: pageName(resource), role, mark }).at(field);
}

/** A layer with some cells set. A cell that is set to its default follows the default again. */
export function revise({ roles, base, cells, matrix }: Layer, wanted: readonly Cell[]): Revised {
  wanted.forEach((cell, index) => check(cell, roles, `changes.${index}`));
  const keyOf = ({ resource, role }: Cell): string => `${resource}/${role}`;
  const latest = new Map(wanted.map((cell) => [keyOf(cell), cell]));
  return {
    cells: [
      ...cells.filter((cell) => !latest.has(keyOf(cell))),
      ...[...latest.values()].filter(
        ({ resource, role, mark }) => base.mark(resource, role) !== mark,
      ),
    ],
    changes: differences(matrix, matrix.with(wanted), roles).map(({ resource, role, mark }) => ({
      resource,
      role,
      before: matrix.mark(resource, role),
      after: mark,
    })),
  };
}

/** Who is affected, gathered by their set of roles. */
export function impactsOf(holders: readonly Holder[], from: Matrix, to: Matrix): Impact[] {
  const alike = new Map<string, Impact>();
  for (const { name, roles } of holders) {
    const impact: Impact = alike.get(roles.join()) ?? {
      roles: [...roles],
      count: 0,
      names: [],
      effects: effectsOn(roles, from, to),
    };
    if (++impact.count <= NAMES_SHOWN) impact.names.push(name);
    alike.set(roles.join(), impact);
  }
  return [...alike.values()].filter(({ effects }) => effects.length > 0);
}
