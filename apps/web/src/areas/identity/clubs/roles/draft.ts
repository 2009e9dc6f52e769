import { signal } from '@angular/core';
import { DEPARTURES, PAGES, allowedMarks, pagePath } from '@remise/authz';
import type { Mark, Page, Resource } from '@remise/authz';
import type { RoleMatrix } from '@remise/contracts/identity/roles';
import { say } from '../../../../kit';
import { SECTIONS } from '../../../../shell/sections';

export type Departure = (typeof DEPARTURES)[number];

export interface RoleColumn {
  readonly role: number;
  readonly name: string;
}

export interface DraftRow extends Page {
  readonly section: string;
  readonly name: string;
  readonly departures: readonly Departure[];
  readonly cells: readonly DraftCell[];
}

/** One cell while it is being edited. */
export class DraftCell {
  readonly mark;
  readonly allowed: readonly Mark[];

  constructor(
    readonly resource: Resource,
    readonly column: RoleColumn,
    readonly saved: Mark,
    readonly byDefault: Mark,
    readonly departure?: Departure,
  ) {
    this.mark = signal(saved);
    this.allowed = allowedMarks(resource, column.role);
  }

  get isPending(): boolean {
    return this.mark() !== this.saved;
  }

  get isOverridden(): boolean {
    return this.mark() !== this.byDefault;
  }

  /** V, E, C or nothing. */
  get access(): string {
    return /^[VEC]/.exec(this.mark())?.[0] ?? '';
  }

  /** Do, Da or nothing. */
  get deletion(): string {
    return /D.$/.exec(this.mark())?.[0] ?? '';
  }

  /** The mark with these parts, if the cell may have it. */
  markWith({ access = this.access, deletion = this.deletion }): Mark | undefined {
    const wanted = [access, deletion].filter(Boolean).join('+');
    return this.allowed.find((mark) => mark === wanted);
  }

  set(mark: Mark | undefined): void {
    if (mark !== undefined) this.mark.set(mark);
  }
}

export function draftOf({ roles, roleNames, rows }: RoleMatrix): DraftRow[] {
  const columns = roles.map((role, index) => ({ role, name: roleNames[index] ?? '' }));
  const menu = Object.values(SECTIONS).map(({ name }) => name.de);
  const place = (resource: Resource): number => menu.indexOf(pagePath(resource)[0]?.de ?? '');
  const ordered = rows.toSorted((a, b) => place(a.resource) - place(b.resource));
  return ordered.map(({ resource, marks, defaults }) => {
    const [section = '', ...rest] = pagePath(resource).map(say);
    const departures = DEPARTURES.filter((departure) => departure.resource === resource);
    const cells = columns.map((column, index) => {
      const departure = departures.find(({ role }) => String(role) === String(column.role));
      return new DraftCell(resource, column, marks[index] ?? '', defaults[index] ?? '', departure);
    });
    return { ...PAGES[resource], section, name: rest.join(' › ') || section, departures, cells };
  });
}
