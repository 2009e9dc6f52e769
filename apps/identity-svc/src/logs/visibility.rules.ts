import type { Resource, Rights } from '@remise/authz';
import { governorOf } from '@remise/contracts';
import { Item } from '@remise/contracts/archive/items';
import { ClubFunction } from '@remise/contracts/identity/functions';
import { User } from '@remise/contracts/identity/users';
import { Vehicle } from '@remise/contracts/maintenance/vehicles';
import { Work } from '@remise/contracts/maintenance/works';
import { Run } from '@remise/contracts/operations/runs';
import type { z } from 'zod';

/** The matrix row of each table. One that is missing here shows its values only with `logs`. */
const ROWS: Readonly<Record<string, Resource>> = {
  address: 'addresses',
  shared_address: 'addresses.shared',
  certificate: 'users.certificates',
  certificate_type: 'certificate-types',
  club_function: 'functions',
  club_group: 'groups',
  club_user: 'users',
  id_document: 'users.id-documents',
  qualification: 'qualifications',
  own_role: 'roles',
  matrix_revision: 'roles',
  run: 'runs',
  stop: 'runs.route',
  consist_entry: 'runs.consist',
  guest_vehicle: 'runs.guest-vehicles',
  duty: 'runs.crew',
  reservation: 'runs.reservations',
  closing: 'runs.closing',
  place: 'places',
  vehicle: 'vehicles',
  milestone: 'vehicles.history',
  loan: 'vehicles.loans',
  reading: 'vehicles.technical',
  release: 'works.status',
  component: 'components',
  configuration: 'configurations',
  work: 'works.open',
  effort: 'works.effort',
  work_note: 'works.notes',
  work_step: 'works.status',
  project: 'works.projects',
  item: 'archive.items',
  item_version: 'archive.items',
  folder: 'archive.documents',
  post: 'news',
  action: 'actions',
  appointment: 'appointments',
  appointment_template: 'appointments.templates',
  checklist: 'checklists',
  checklist_template: 'checklists.templates',
};

/** Tables of what people keep for themselves: only their author sees the values. */
const PERSONAL = new Set(['mail_draft', 'preference', 'volunteer_hours', 'calendar_feed']);

const SECRET = /digest|hash|secret|token|sha256/i;

interface Tabbed {
  /** Its contract says which tab each field is on. */
  readonly contract: z.ZodObject;
  /** Columns that the contract shows in another form. Any other column is never shown. */
  readonly more?: Readonly<Record<string, Resource>>;
}

const ITEM = 'archive.items';
const TABBED: Readonly<Record<string, Tabbed>> = {
  vehicle: { contract: Vehicle },
  run: { contract: Run },
  club_function: { contract: ClubFunction },
  club_user: { contract: User, more: { namedInPublic: 'users.details' } },
  work: { contract: Work, more: { projectId: 'works.projects', assigneeIds: 'works.open' } },
  item: {
    contract: Item,
    more: { vehicleIds: ITEM, placeIds: ITEM, folderId: ITEM, parentId: ITEM },
  },
};

export function seesTable(rights: Rights, entity: string, isAuthor = false): boolean {
  if (PERSONAL.has(entity)) return isAuthor;
  return rights.can(ROWS[entity] ?? 'logs', 'view');
}

/** `internal` is for nobody, and so its absence is not worth a remark. */
export function sightOf(
  rights: Rights,
  entity: string,
  field: string,
): 'shown' | 'withheld' | 'internal' {
  if (SECRET.test(field)) return 'internal';
  const tabbed = TABBED[entity];
  if (!tabbed) return 'shown';
  const declared = tabbed.contract.shape[field] as z.ZodType | undefined;
  const tab = tabbed.more?.[field] ?? (declared && governorOf(declared));
  if (tab) return rights.can(tab, 'view') ? 'shown' : 'withheld';
  return declared ? 'shown' : 'internal';
}
