import { migration } from '@remise/service';

/** These entries are voided by setting them inactive, and keep the reason like all others. */
export const moreCorrections = migration(
  14,
  'more corrections',
  ...['loan', 'milestone', 'work_note', 'checklist'].map(
    (table) => `ALTER TABLE ${table}
      ADD voided boolean NOT NULL DEFAULT false, ADD corrections jsonb NOT NULL DEFAULT '[]';
      UPDATE ${table} SET voided = true WHERE NOT active`,
  ),
);
