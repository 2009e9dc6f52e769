import { migration, sortByValue } from '@remise/service';

export const nameOrder = migration(
  6,
  'name-order',
  sortByValue('consist_entry', 'name'),
  sortByValue('duty_template', 'name'),
  sortByValue('guest_vehicle', 'name', 'owner'),
  sortByValue('place', 'name', 'abbreviation'),
  sortByValue('reservation', 'name'),
  sortByValue('run', 'title'),
);
