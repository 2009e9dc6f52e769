import type { Action, Resource } from './resources';
import type { Rights } from './rights';

const RECORDS: readonly Resource[] = ['runs', 'users', 'vehicles', 'components'];
const WORK_PAGES: readonly Resource[] = ['works.open', 'works.planned', 'works.closed'];
/** Tabs whose records are listed on a page of their own as well. */
const STANDING_ALONE: readonly Resource[] = [
  'users.certificates',
  'vehicles.maintenance',
  'runs.closing',
];

/** The pages that lead to a tab, of which one must be open. None, for a page. */
export function pagesAbove(resource: Resource, action: Action): readonly Resource[] {
  if (action === 'view' && STANDING_ALONE.includes(resource)) return [];
  if (resource === 'works.notes') return WORK_PAGES;
  return RECORDS.filter((record) => resource.startsWith(`${record}.`));
}

/** The page that someone lacks to reach a tab. */
export function closedPage(
  rights: Rights,
  resource: Resource,
  action: Action,
): Resource | undefined {
  const pages = pagesAbove(resource, action);
  return pages.some((page) => rights.can(page, 'view')) ? undefined : pages[0];
}

/** Whether a right works only on people all of whose roles one may grant. */
export const needsGrants = (resource: Resource, action: Action): boolean =>
  action !== 'view' && (resource === 'users' || resource === 'users.details');

/** The tabs that the outside bodies use only on the people whom they may manage. */
export const isLimitedForOutsiders = (resource: Resource, action: Action): boolean =>
  resource === 'users.id-documents' ||
  resource === 'users.certificates' ||
  (resource === 'users.functions' && action !== 'view');
