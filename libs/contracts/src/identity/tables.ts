import { defineTables } from '..';
import { ClubFunction } from './functions';
import { Mail } from './mail';
import { ListedUser } from './users';

const ofUser = { partOf: { club_user: 'userId' }, erasedBy: 'userId', export: false } as const;
const outgoing = { row: 'logs', contract: Mail, erasedBy: 'userId' } as const;

export const IDENTITY_TABLES = defineTables('identity', {
  acceptance: { row: 'terms', export: false },
  account: { row: 'logs', tabs: { email: 'users.details' } },
  address: { row: 'addresses' },
  api_token: { row: 'users' },
  certificate: { row: 'users.certificates', ...ofUser },
  certificate_type: { row: 'certificate-types' },
  club: { row: 'club' },
  club_function: { row: 'functions', contract: ClubFunction },
  club_group: { row: 'groups' },
  club_mode: { row: 'system', partOf: { club: null } },
  club_user: { row: 'users', contract: ListedUser, tabs: { namedInPublic: 'users.details' } },
  default_revision: { row: 'roles' },
  external_identity: { row: 'author' },
  id_document: { row: 'users.id-documents', ...ofUser },
  installation_mode: { row: 'system' },
  mail: {
    ...outgoing,
    composed: ['subject', 'body', 'senderName', 'replyTo', 'error'],
    copies: ['attachments'],
    export: false,
  },
  mail_draft: {
    row: 'author',
    erasedBy: 'createdBy',
    composed: ['addresses'],
    export: { as: 'mailDrafts', by: ['createdBy'], private: true },
  },
  matrix_revision: { row: 'roles' },
  message: {
    row: 'author',
    erasedBy: 'userId',
    composed: ['subject', 'text', 'senderName'],
    typedBy: 'senderId',
    export: { as: 'messages', private: true },
  },
  own_role: { row: 'roles' },
  preference: { row: 'author', erasedBy: 'userId', export: { as: 'preferences' } },
  qualification: { row: 'qualifications' },
  shared_address: { row: 'addresses.shared', shared: true },
  sms: {
    ...outgoing,
    composed: ['subject', 'body'],
    export: { as: 'sms', fields: ['address', 'subject', 'status'] },
  },
  terms: { row: 'terms' },
  visit: { row: 'club' },
  volunteer_hours: { row: 'author', export: { as: 'otherHours' } },
});
