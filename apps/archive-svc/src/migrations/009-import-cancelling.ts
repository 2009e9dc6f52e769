import { migration } from '@remise/service';

export const importCancelling = migration(
  9,
  'import-cancelling',
  'ALTER TABLE import ADD cancelling boolean NOT NULL DEFAULT false',
);
