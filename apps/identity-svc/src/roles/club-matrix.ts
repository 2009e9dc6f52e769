import { Matrix, ROLE_NAMES, SHEET_ROLES, type Cell, type Role } from '@remise/authz';
import type { Language } from '@remise/contracts';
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
    /** The active ones. */
    private readonly ownRoles: readonly OwnRoleEntity[],
    defaults: Saved = UNCHANGED,
    private readonly overrides: Saved = UNCHANGED,
  ) {
    this.association = layer(SHEET_ROLES, Matrix.standard, defaults);
    this.club = layer(
      [...SHEET_ROLES, ...ownRoles.map(({ role }) => role)],
      this.association.matrix.with(ownRoles.flatMap(({ cells }) => cells)),
      overrides,
    );
  }

  /** The club's matrix as it would be with other cells on one level. */
  supposing(level: MatrixLevel, cells: Cell[]): Matrix {
    if (level === 'club') return this.club.base.with(cells);
    return new ClubMatrix(this.ownRoles, { ...UNCHANGED, cells }, this.overrides).club.matrix;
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
