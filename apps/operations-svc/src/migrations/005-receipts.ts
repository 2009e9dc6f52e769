import { migration } from '@remise/service';

export const receipts = migration(
  5,
  'receipts',
  'ALTER TABLE roster_notice ADD receipt uuid, ADD replaced_by uuid',
  `ALTER TABLE reservation ADD before_mail jsonb, ADD failed_address text NOT NULL DEFAULT ''`,
);
