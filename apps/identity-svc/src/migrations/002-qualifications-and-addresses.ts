import { clubTable, foreignKey, migration, sharedTable, uniqueText } from '@remise/service';

const texts = (...names: string[]): string =>
  names.map((name) => `${name} text NOT NULL DEFAULT ''`).join(', ');

const NAMED = `name text NOT NULL, ${texts('description')}`;
const ADDRESS = `name text NOT NULL,
  ${texts('contact', 'street', 'postcode', 'town', 'country', 'phone', 'email', 'website', 'note')}`;

export const qualificationsAndAddresses = migration(
  2,
  'qualifications-and-addresses',
  clubTable(
    'certificate_type',
    `${NAMED}, validity_months integer, renewal_months integer NOT NULL DEFAULT 0`,
  ),
  uniqueText('certificate_type', 'name'),
  clubTable('qualification', `${NAMED}, certificate_type_ids uuid[] NOT NULL`),
  uniqueText('qualification', 'name'),
  clubTable(
    'club_function',
    `${NAMED}, ${texts('abbreviation')}, qualification_ids uuid[] NOT NULL DEFAULT '{}'`,
  ),
  uniqueText('club_function', 'name'),
  clubTable(
    'certificate',
    `user_id uuid NOT NULL, type_id uuid NOT NULL, issued_on date NOT NULL, expires_on date,
     ${texts('number', 'note')}`,
  ),
  foreignKey('certificate', 'user_id', 'club_user'),
  foreignKey('certificate', 'type_id', 'certificate_type'),
  clubTable(
    'id_document',
    `user_id uuid NOT NULL, kind text NOT NULL, issued_on date, expires_on date, scan jsonb,
     ${texts('number', 'issuer')}`,
  ),
  foreignKey('id_document', 'user_id', 'club_user'),
  clubTable('club_group', `${NAMED}, member_ids uuid[] NOT NULL DEFAULT '{}'`),
  uniqueText('club_group', 'name'),
  clubTable('address', ADDRESS),
  sharedTable('shared_address', ADDRESS),
);
