import { EVERYTHING, VIEW, markOf, maskOf, type Mark, type Mask } from './marks';
import { PAGES, type Resource } from './resources';
import { Rights } from './rights';
import { CLUB_ADMIN, SHEET_ROLES, SUPERADMIN, type Role } from './roles';
import { SHEET } from './sheet.generated';

export interface Cell {
  readonly resource: Resource;
  readonly role: Role;
  readonly mark: Mark;
}

/** The most that a page's scope lets a role have, whatever its cell says. */
export function scopeLimit(resource: Resource, role: Role): Mask {
  if (role === SUPERADMIN) return EVERYTHING;
  const { scope } = PAGES[resource];
  if (scope === 'association') return VIEW;
  return scope === 'admin' && role !== CLUB_ADMIN ? 0 : EVERYTHING;
}

const keyOf = (resource: Resource, role: Role): string => `${resource}/${role}`;

/** Pages by roles. Immutable: `with` gives a new matrix. */
export class Matrix {
  /** The matrix as shipped. */
  static readonly standard = new Matrix(new Map()).with(
    SHEET.flatMap(({ resource, cells }) => {
      const marks = cells.split(',') as Mark[];
      return SHEET_ROLES.map((role, index) => ({ resource, role, mark: marks[index] ?? '' }));
    }),
  );

  private readonly compiled = new Map<string, Rights>();

  private constructor(private readonly cells: ReadonlyMap<string, Mask>) {}

  with(changes: readonly Cell[]): Matrix {
    if (changes.length === 0) return this;
    const cells = new Map(this.cells);
    for (const { resource, role, mark } of changes) cells.set(keyOf(resource, role), maskOf(mark));
    return new Matrix(cells);
  }

  /** What the cell says, before the page's scope limits it. */
  writtenMask(resource: Resource, role: Role): Mask {
    return role === SUPERADMIN ? EVERYTHING : (this.cells.get(keyOf(resource, role)) ?? 0);
  }

  mask(resource: Resource, role: Role): Mask {
    return this.writtenMask(resource, role) & scopeLimit(resource, role);
  }

  mark(resource: Resource, role: Role): Mark {
    return markOf(this.mask(resource, role));
  }

  /** The union of the roles' columns, compiled once for each set of roles. */
  rightsOf(roles: readonly Role[]): Rights {
    const key = roles.toSorted((a, b) => a - b).join();
    let rights = this.compiled.get(key);
    if (!rights) {
      rights = new Rights((name) => roles.reduce((mask, role) => mask | this.mask(name, role), 0));
      this.compiled.set(key, rights);
    }
    return rights;
  }
}
