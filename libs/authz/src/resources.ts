import { SHEET } from './sheet.generated';

/** A row of the matrix: one page or tab. */
export type Resource = (typeof SHEET)[number]['resource'];
export type Scope = (typeof SHEET)[number]['scope'];
export type Source = (typeof SHEET)[number]['source'];

export const ACTIONS = ['view', 'edit', 'create', 'delete'] as const;
export type Action = (typeof ACTIONS)[number];
export type Permission = `${Resource}:${Action}`;

export interface Page {
  readonly resource: Resource;
  /** The page's place in the association's menu, in German. */
  readonly page: string;
  readonly scope: Scope;
  readonly source: Source;
}

export const RESOURCES: readonly Resource[] = SHEET.map((row) => row.resource);

export const PAGES = Object.fromEntries(
  SHEET.map(({ resource, page, scope, source }) => [resource, { resource, page, scope, source }]),
) as Readonly<Record<Resource, Page>>;

export function splitPermission(permission: Permission): [Resource, Action] {
  return permission.split(':') as [Resource, Action];
}
