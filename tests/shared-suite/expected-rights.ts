// The right that each route ought to have. It is kept by hand and reads no contract's `permission`,
// so that a wrong one there is noticed. `~` is the club, and `*` an id.
import type { Action, Resource } from '@remise/authz';
import { CLUB_PREFIX, type Access, type Operation } from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';

type Row = Resource | 'public' | 'signed-in' | 'superadmin';

/** Each row of the role sheet, with the routes under it. The longest that fits a route holds. */
const ROUTES: Partial<Record<Row, string>> = {
  public: '/auth /health /openapi.json ~/public',
  'signed-in': `/account /auth/logout /auth/me ~/me ~/changes/records ~/mailed-documents
    ~/public-pages ~/search ~/system/modes`,
  superadmin: '/association /clubs /system ~/matrix/default',

  runs: '~/runs ~/changes/runs ~/run-changes ~/operating-days ~/day-patterns',
  'runs.details': '~/runs/options/addresses ~/runs/*/attachments',
  'runs.reservations': '~/runs/*/reservations ~/runs/*/occupancy ~/runs/*/passenger-list',
  'runs.route': '~/runs/*/route ~/runs/options/stops ~/runs/*/trains ~/lines',
  'runs.consist': '~/runs/*/consist ~/runs/options/vehicles ~/vehicle-outlook',
  'runs.guest-vehicles': '~/runs/*/guest-vehicles',
  'runs.crew': `~/runs/*/duties ~/runs/options/functions ~/runs/options/duty-templates
    ~/runs/options/duty-places`,
  'runs.brakes': '~/runs/*/brakes',
  'runs.closing':
    '~/runs/*/closing ~/runs/*/close ~/runs/*/reopen ~/run-report ~/operating-days/*/close',
  roster: '~/roster ~/duty-templates',
  'roster.mail': '~/roster/mail',
  'roster.public': '~/roster/public',
  places: '~/places',

  'works.open': '~/works/open ~/changes/works ~/checklists/*/defects',
  'works.planned': '~/works/planned ~/works/*/plan',
  'works.closed': '~/works/closed',
  'works.projects': '~/projects',
  'works.effort': '~/work-effort ~/works/*/parts',
  'works.notes': '~/work-notes',
  'works.status': `~/works ~/vehicles/*/release ~/vehicles/*/releases ~/vehicles/*/return
    ~/vehicles/*/take-out`,
  statuses: '~/work-statuses',
  vehicles: '~/vehicles ~/vehicle-availability ~/changes/vehicles',
  'vehicles.details': '~/vehicles/*/picture ~/vehicles/*/pictures',
  'vehicles.print': '~/vehicles/*/data-sheet ~/vehicles/*/label',
  'vehicles.technical': '~/vehicles/*/technical ~/vehicles/*/readings ~/vehicles/*/usage',
  'vehicles.history': '~/vehicles/*/history',
  'vehicles.seats': '~/vehicles/*/seats',
  'vehicles.maintenance': `~/vehicle-plans ~/maintenance-due ~/maintenance-year ~/vehicles/*/events
    ~/vehicles/*/maintenance ~/vehicles/*/maintenance-file`,
  'vehicles.attachments': '~/vehicles/*/attachments',
  'vehicles.loans': '~/vehicles/*/loans',
  'vehicles.transactions': '~/vehicles/*/transactions',
  components: '~/components ~/vehicles/*/components ~/configurations/*/apply',
  'components.plans': '~/component-plans',
  'components.maintenance':
    '~/components/*/maintenance ~/component-plans/*/done ~/component-plans/*/work',
  'components.attachments': '~/components/*/attachments',
  'components.transactions': '~/components/*/transactions',
  'components.usage': '~/components/*/usage',
  configurations: '~/configurations',
  'templates.components': '~/templates/components',
  'templates.parts': '~/templates/parts',
  'templates.containers': '~/templates/containers',
  'spare-parts': '~/spare-parts',
  consumables: '~/consumables',
  'maintenance-rules.vehicles': '~/vehicle-rules',
  'maintenance-rules.components': '~/component-rules',
  'maintenance-rules.events': '~/maintenance-events',
  appointments: '~/appointments ~/agenda ~/executed-appointments/*/void',
  'appointments.automated': '~/automated-appointments ~/executed-appointments/*/retry',
  'appointments.done': '~/executed-appointments',
  'appointments.templates': '~/appointment-templates',
  actions: '~/actions',
  checklists: '~/checklists ~/works/*/required-checklist',
  'checklists.templates': '~/checklist-templates ~/system-checklist-templates/*/copy',
  'checklists.system-templates': '~/system-checklist-templates',
  'checklists.documents': '~/checklist-documents',

  news: '~/news ~/news-preview',
  'archive.items': '~/archive ~/changes/items',
  'archive.search': '~/archive/search',
  'archive.documents': '~/archive/documents',
  'print-templates': '~/print-templates ~/letterhead',
  'data-views': '~/data-views',
  'imports.results': '~/imports',
  imports: '~/imports/*/preview ~/imports/*/run ~/imports/*/cancel',

  users: '~/users ~/api-tokens ~/changes/users',
  'users.details': '~/users/*/export',
  'users.id-documents': '~/id-documents',
  'users.certificates': '~/certificates ~/fitness ~/qualification-grid',
  'users.functions': '~/users/*/functions ~/users/functions',
  groups: '~/groups',
  addresses: '~/addresses',
  'addresses.shared': '~/shared-addresses',
  functions: '~/functions',
  'certificate-types': '~/certificate-types',
  qualifications: '~/qualifications ~/functions/*/qualifications',
  club: '~/settings ~/logo ~/visits ~/operating-rules ~/reminders',
  roles: '~/roles ~/matrix',
  terms: '~/terms',
  system: '~/system',
  logs: '~/changes ~/mails ~/sms',

  'account.messages': '~/me/messages',
  'account.drafts': '~/me/drafts',
  'account.runs': `~/me/availability ~/me/calendar-feed ~/me/duties ~/me/duty-hours
    ~/me/roster-settings ~/me/vacancies`,
  'account.time': '~/me/time ~/me/hours',
  'account.logs': '~/me/changes ~/me/mails ~/me/sms',
  'account.profile': '~/me/profile ~/me/channels ~/me/export',
  'account.id-documents': '~/me/id-documents',
  'account.certificates': '~/me/certificates',
  'account.functions': '~/me/functions',
};

/** A workshop's picker names its form's row itself. */
const PICKER = /^~\/workshop-options\/([\w-]+)/;

/** Requests whose right is not their route's row. */
const OTHER_RIGHTS: Readonly<Record<string, Access>> = {
  // A record's own fields are its first tab.
  'PATCH ~/runs/*': 'runs.details:edit',
  'PATCH ~/vehicles/*': 'vehicles.details:edit',
  'PATCH ~/components/*': 'components.details:edit',
  'PATCH ~/users/*': 'users.details:edit',
  'GET ~/archive/folders': 'archive.documents:view',
  'GET ~/logo': 'public',
  'POST ~/imports': 'imports:create',
  'PUT ~/me/view-as': 'roles:view',
};

/** Requests whose action is not their method's. */
const OTHER_ACTIONS: Readonly<Record<Action, readonly string[]>> = {
  view: [
    // The sheet's V includes passing on what one sees, and keeping one's own place in it.
    'POST ~/roster/mail',
    'POST ~/mails/*/resend',
    'POST ~/sms/*/resend',
    'POST ~/data-views',
    'DELETE ~/data-views/*',
    'POST ~/me/calendar-feed',
    'DELETE ~/me/calendar-feed',
    'POST ~/me/messages/read',
    'PUT ~/me/messages/*/read',
    // Pickers of a list's filter.
    'GET ~/print-templates/options/records',
    'GET ~/workshop-options/components/vehicles',
    'GET ~/workshop-options/works-open/vehicles',
    'GET ~/workshop-options/works-status/statuses',
  ],
  edit: [
    // Adding to or taking from a record changes that record.
    ...[
      'checklists',
      'checklists/*/photos',
      'components/*/attachments',
      'consumables/*/movements',
      'spare-parts/*/movements',
      'id-documents',
      'id-documents/*/scan',
      'logo',
      'me/drafts/*/files',
      'me/id-documents',
      'me/id-documents/*/scan',
      'runs/*/attachments',
      'vehicles/*/attachments',
      'vehicles/*/history',
      'vehicles/*/loans',
      'vehicles/*/pictures',
      'vehicles/*/readings',
      'work-effort',
      'work-notes',
      'works/*/parts',
      'works/open/*/photos',
    ].map((route) => `POST ~/${route}`),
    'DELETE ~/checklists/*/photos/*',
    'POST ~/checklists/*/photos/*/restore',
    'DELETE ~/vehicles/*/pictures/*',
    'POST ~/vehicles/*/pictures/*/restore',
    'DELETE ~/runs/*/attachments/*',
    'POST ~/runs/*/attachments/*/restore',
    'DELETE ~/logo',
    'DELETE ~/news/*/pictures/*',
    'DELETE ~/me/drafts/*/files/*',
    'DELETE ~/me/vacancies/*/offer',
    // It changes runs; its own record only holds the way back.
    'POST ~/run-changes',
    // What a form or a planner's dialog reads.
    'GET ~/certificates/types',
    'GET ~/qualifications/types',
    'GET ~/groups/people',
    'GET ~/users/functions',
    'GET ~/me/drafts/groups',
    'GET ~/me/drafts/people',
    'GET ~/roster/candidates/*',
    'GET ~/roster/proposal',
    'GET ~/runs/*/duties/*/candidates',
    'GET ~/runs/*/untold',
  ],
  create: [
    // Commands that make a record.
    'POST ~/archive/uploads',
    'POST ~/checklist-templates/*/copy',
    'POST ~/system-checklist-templates/*/copy',
    'POST ~/checklists/*/defects',
    'POST ~/configurations/*/apply',
    'POST ~/day-patterns/*/days',
    'POST ~/day-patterns/*/days/preview',
    'POST ~/operating-days/*/runs',
    'POST ~/imports/*/preview',
    'POST ~/imports/*/run',
    'POST ~/imports/*/cancel',
    'POST ~/me/drafts/*/send',
    'POST ~/runs/*/copies',
    'POST ~/runs/*/duties/from-template',
    'POST ~/works/*/plan',
    // A release is signed, and so takes the row's strongest right.
    'POST ~/vehicles/*/release',
    'POST ~/vehicles/*/return',
    'POST ~/vehicles/*/take-out',
    'PATCH ~/vehicles/*/releases/*',
    'POST ~/vehicles/*/releases/*/void',
    // Pickers that only a new record's form has.
    'GET ~/me/messages/groups',
    'GET ~/me/messages/people',
    'GET ~/runs/options/duty-templates',
    'GET ~/runs/options/places',
    'GET ~/workshop-options/components-plans/rules',
    'GET ~/workshop-options/components/configurations',
    'GET ~/workshop-options/components/templates',
    'GET ~/workshop-options/vehicles-maintenance/rules',
    'GET ~/workshop-options/works-effort/people',
  ],
  delete: ['POST ~/imports/*/undo', 'POST ~/users/*/anonymise'],
};

const routeOf = ({ path }: Operation): string =>
  path.replace(CLUB_PREFIX, '~').replace(/\{\w+\}/g, '*');

const requestOf = (operation: Operation): string => `${operation.method} ${routeOf(operation)}`;

const REQUESTS = new Set(OPERATIONS.map(requestOf));
const ROWS = Object.keys(ROUTES) as Row[];
const PREFIXES = ROWS.flatMap((row) =>
  (ROUTES[row] ?? '').split(/\s+/).map((prefix) => ({ row, prefix })),
).sort((a, b) => b.prefix.length - a.prefix.length);

function rowOf(route: string): Row | undefined {
  const [, picker] = PICKER.exec(route) ?? [];
  if (picker) return ROWS.find((row) => row.replaceAll('.', '-') === picker);
  return PREFIXES.find(({ prefix }) => `${route}/`.startsWith(`${prefix}/`))?.row;
}

/** A `POST` to a list creates, and any other is a command that edits. A picker is part of editing. */
function actionOf(method: string, route: string): Action {
  if (method === 'GET') return /options(\/|$)/.test(route) ? 'edit' : 'view';
  if (method === 'DELETE' || route.endsWith('/restore')) return 'delete';
  return method === 'POST' && REQUESTS.has(`GET ${route}`) ? 'create' : 'edit';
}

export function expectedRight(operation: Operation): Access {
  const [request, route] = [requestOf(operation), routeOf(operation)];
  if (OTHER_RIGHTS[request]) return OTHER_RIGHTS[request];
  const row = rowOf(route);
  if (!row) throw new Error(`Add ${route} to its row in expected-rights.ts.`);
  if (row === 'public' || row === 'signed-in' || row === 'superadmin') return row;
  const actions = Object.keys(OTHER_ACTIONS) as Action[];
  const named = actions.find((action) => OTHER_ACTIONS[action].includes(request));
  return `${row}:${named ?? actionOf(operation.method, route)}`;
}

/** Exceptions whose request no longer exists. */
export const staleExceptions = (): string[] =>
  [...Object.keys(OTHER_RIGHTS), ...Object.values(OTHER_ACTIONS).flat()].filter(
    (request) => !REQUESTS.has(request),
  );
