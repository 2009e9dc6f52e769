import { migration, sortByValue } from '@remise/service';

export const nameOrder = migration(
  15,
  'name-order',
  sortByValue('address', 'name', 'town'),
  sortByValue('api_token', 'name'),
  sortByValue('certificate', 'number'),
  sortByValue('certificate_type', 'name'),
  sortByValue('club', 'name'),
  sortByValue('club_function', 'name', 'abbreviation'),
  sortByValue('club_group', 'name'),
  sortByValue('club_user', 'last_name', 'first_name', 'member_number', 'town'),
  sortByValue('id_document', 'number'),
  sortByValue('mail_draft', 'subject'),
  sortByValue('message', 'subject'),
  sortByValue('own_role', 'name'),
  sortByValue('qualification', 'name'),
  sortByValue('shared_address', 'name', 'town'),
  sortByValue('terms', 'title'),
  sortByValue('visit', 'name'),
  sortByValue('volunteer_hours', 'activity'),
);
