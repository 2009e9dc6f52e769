import { ACTIONS, MARKS, REASONS, RESOURCES } from '@remise/authz';
import * as z from 'zod';
import { Done, Download, Id, Instant, Version, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, defineProblems, line, listFields, pageOf, recordFields } from '..';
import { Option, reference, requiredLine } from '..';

const Mark = z.enum(MARKS);
const Resource = z.enum(RESOURCES);
export const RoleNumber = z
  .int()
  .min(1)
  .max(32_767)
  .meta({ examples: [13] });
export const RoleList = z
  .array(RoleNumber)
  .min(1)
  .max(50)
  .meta({ examples: [[13]] });

const Cell = z.object({ resource: Resource, role: RoleNumber, mark: Mark });
const changes = z.array(Cell).min(1).max(5000);
const Effect = z.object({ resource: Resource, before: Mark, after: Mark });

/** `association` is the default of all clubs; `club` is one club's overrides. */
const MATRIX_LEVELS = ['club', 'association'] as const;
export type MatrixLevel = (typeof MATRIX_LEVELS)[number];
const level = z.enum(MATRIX_LEVELS).default('club');

export const RoleMatrix = z.object({
  version: Version,
  roles: z.array(z.int()),
  roleNames: z.array(z.string()).describe('One for each of `roles`.'),
  rows: z.array(
    z.object({
      resource: Resource,
      marks: z.array(Mark).describe('One for each of `roles`.'),
      defaults: z.array(Mark).describe('What a reset would bring back.'),
    }),
  ),
});
export type RoleMatrix = z.infer<typeof RoleMatrix>;

/** What a change does to all who hold the same set of roles. */
export const Impact = z.object({
  roles: z.array(z.int()),
  count: z.int(),
  names: z.array(z.string()).describe('The first 30 people and API tokens.'),
  effects: z.array(Effect),
});
export type Impact = z.infer<typeof Impact>;

export const MatrixRevision = z.object({
  id: Id,
  createdAt: Instant,
  actorName: z.string(),
  note: z.string(),
  changes: z.array(Effect.extend({ role: z.int() })),
});
export type MatrixRevision = z.infer<typeof MatrixRevision>;

export const Explanation = z.object({
  allowed: z.boolean(),
  reason: z.enum([...REASONS, 'inactive', 'page-closed', 'manages-nobody']),
  page: Resource.optional().describe('With `page-closed`: the page that leads to this tab.'),
  onlyFor: z.array(z.int()).optional().describe('It works only on people who hold no other roles.'),
  cells: z.array(Cell.extend({ overridden: z.boolean() })),
});
export type Explanation = z.infer<typeof Explanation>;

export const OwnRole = z
  .object({ ...recordFields, role: z.int(), name: z.string(), copyOf: z.int() })
  .meta({ id: 'OwnRole' });
export type OwnRole = z.infer<typeof OwnRole>;

export const RoleChoice = z.object({ role: z.int(), name: z.string(), grantable: z.boolean() });
export type RoleChoice = z.infer<typeof RoleChoice>;

const revision = { version: Version, note: line(300).default('') };

export const roles = defineOperations('identity', 'roles', {
  matrix: {
    summary: 'The matrix that holds in the club, or the association’s default',
    route: 'GET /clubs/{club}/matrix',
    permission: 'roles:view',
    input: { level },
    output: RoleMatrix,
  },
  preview: {
    summary: 'Who in this club would gain and lose what; nothing is saved',
    route: 'POST /clubs/{club}/matrix/preview',
    permission: 'roles:edit',
    input: { level, changes },
    output: z.array(Impact),
  },
  change: {
    summary: 'Override cells for this club',
    route: 'PATCH /clubs/{club}/matrix',
    permission: 'roles:edit',
    input: { ...revision, changes },
    output: RoleMatrix,
  },
  reset: {
    summary: 'Drop all of the club’s overrides',
    route: 'POST /clubs/{club}/matrix/reset',
    permission: 'roles:edit',
    input: revision,
    output: RoleMatrix,
  },
  changeDefault: {
    summary: 'Change the default of all clubs; their overrides stay',
    route: 'PATCH /clubs/{club}/matrix/default',
    permission: 'superadmin',
    input: { ...revision, changes },
    output: RoleMatrix,
  },
  history: {
    summary: 'Who changed which cells',
    route: 'GET /clubs/{club}/matrix/history',
    permission: 'roles:view',
    input: { ...listFields('-createdAt'), level },
    output: pageOf(MatrixRevision),
  },
  people: {
    summary: 'The people whose rights can be explained',
    route: 'GET /clubs/{club}/matrix/people',
    permission: 'roles:view',
    input: listFields('name'),
    output: pageOf(Option),
  },
  explain: {
    summary: 'Why a user can or cannot do something',
    route: 'GET /clubs/{club}/matrix/explanation',
    permission: 'roles:view',
    input: { userId: reference('/users'), resource: Resource, action: z.enum(ACTIONS) },
    output: Explanation,
  },
  export: {
    summary: 'The club’s matrix as a file',
    route: 'GET /clubs/{club}/matrix/export',
    permission: 'roles:view',
    transfer: 'download',
    input: { format: z.enum(['csv', 'pdf']) },
    output: Download,
  },
  choices: {
    summary: 'The roles that a user can hold, and which of them one may grant',
    route: 'GET /clubs/{club}/users/roles',
    permission: 'users:view',
    input: {},
    output: z.array(RoleChoice),
  },
  viewAs: {
    summary: 'Let this session see the club as a role does, unable to change anything',
    route: 'PUT /clubs/{club}/me/view-as',
    permission: 'roles:view',
    input: { role: RoleNumber },
    output: Done,
  },
  endViewAs: {
    summary: 'Return to one’s own roles',
    route: 'DELETE /clubs/{club}/me/view-as',
    permission: 'signed-in',
    input: {},
    output: Done,
  },
});

export const ownRoles = defineOperations('identity', 'ownRoles', {
  list: {
    summary: 'List the club’s own roles',
    route: 'GET /clubs/{club}/roles',
    permission: 'roles:view',
    input: listFields('role', 'name'),
    output: pageOf(OwnRole),
  },
  create: {
    summary: 'Copy a role as one of the club’s own',
    route: 'POST /clubs/{club}/roles',
    permission: 'roles:create',
    input: { name: requiredLine(60), copyOf: RoleNumber },
    output: OwnRole,
  },
  update: {
    summary: 'Rename one of the club’s own roles',
    route: 'PATCH /clubs/{club}/roles/{id}',
    permission: 'roles:edit',
    input: { ...byIdAndVersion, name: requiredLine(60) },
    output: OwnRole,
  },
  ...deactivateAndRestore('/clubs/{club}/roles', 'roles', OwnRole),
});

export const roleProblems = defineProblems('role', {
  lockout: {
    status: 422,
    de: 'Die Administration behält auf «{page}» alle Rechte, damit sie sich nie aussperrt.',
    en: 'Admins keep every right on “{page}”, so that they are never locked out.',
    fr: 'L’administration garde tous les droits sur « {page} », pour ne jamais en être exclue.',
  },
  beyondScope: {
    status: 422,
    de: '«{page}» ist der Administration oder dem Verband vorbehalten. Rolle {role} kann dort {mark} nicht erhalten.',
    en: '“{page}” is reserved for admins or the association. Role {role} cannot get {mark} there.',
    fr: '« {page} » est réservé à l’administration ou à la fédération. Le rôle {role} ne peut pas y obtenir {mark}.',
  },
  stillHeld: {
    status: 409,
    de: '{name} hat diese Rolle noch. Entziehen Sie sie zuerst.',
    en: '{name} still holds this role. Take it away first.',
    fr: '{name} détient encore ce rôle. Retirez-le d’abord.',
  },
});
