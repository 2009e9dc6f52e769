import {
  Matrix,
  ROLE_NAMES,
  OUTSIDERS,
  SHEET_ROLES,
  grantsOfCopy,
  type Cell,
  type Role,
} from '@remise/authz';
import type { Actor, Language } from '@remise/contracts';
import type { MatrixLevel } from '@remise/contracts/identity/roles';
import type { OwnRoleEntity, Revision } from './role.entity';

type Saved = Pick<Revision, 'number' | 'cells'>;
const UNCHANGED: Saved = { number: 1, cells: [] };

/** One level of the matrix, on top of the level below. */
export interface Layer {
  readonly version: number;
  readonly roles: readonly Role[];
  readonly base: Matrix;
  readonly cells: readonly Cell[];
  readonly matrix: Matrix;
}

/** The shipped matrix, under the association's changes, under the club's roles and overrides. */
export class ClubMatrix implements Record<MatrixLevel, Layer> {
  readonly association: Layer;
  readonly club: Layer;

  constructor(
    private readonly ownRoles: readonly OwnRoleEntity[],
    defaults: Saved = UNCHANGED,
    private readonly overrides: Saved = UNCHANGED,
  ) {
    const active = ownRoles.filter((own) => own.active);
    this.association = layer(SHEET_ROLES, Matrix.standard, defaults);
    this.club = layer(
      [...SHEET_ROLES, ...active.map(({ role }) => role)],
      this.association.matrix.with(active.flatMap(({ cells }) => cells)),
      overrides,
    );
  }

  /** The club's matrix as it would be with other cells on one level. */
  supposing(level: MatrixLevel, cells: Cell[]): Matrix {
    if (level === 'club') return this.club.base.with(cells);
    return new ClubMatrix(this.ownRoles, { ...UNCHANGED, cells }, this.overrides).club.matrix;
  }

  /** These roles, with what the club's own among them take over from the sheet's. */
  grantor(roles: Role[]): Pick<Actor, 'roles' | 'grants' | 'outsider'> {
    const originalOf = (role: Role): Role => {
      const own = this.ownRoles.find((candidate) => candidate.role === role);
      return own ? originalOf(own.copyOf) : role;
    };
    const copies = roles.filter(
      (role) => originalOf(role) !== role && this.club.roles.includes(role),
    );
    if (copies.length === 0) return { roles };
    return {
      roles,
      grants: copies.flatMap((copy) => grantsOfCopy(this.club.matrix, copy, originalOf(copy))),
      outsider: copies.some((copy) => OUTSIDERS.includes(originalOf(copy))),
    };
  }

  nameOf(role: Role, language: Language): string {
    return (
      ROLE_NAMES[role]?.[language] ?? this.ownRoles.find((own) => own.role === role)?.name ?? ''
    );
  }
}

function layer(roles: readonly Role[], base: Matrix, { number, cells }: Saved): Layer {
  // The overrides of an inactive role wait for its return, and grant nothing meanwhile.
  const matrix = base.with(cells.filter(({ role }) => roles.includes(role)));
  return { version: number, roles, base, cells, matrix };
}
