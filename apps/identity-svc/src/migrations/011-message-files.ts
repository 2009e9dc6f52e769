import { migration } from '@remise/service';

export const messageFiles = migration(
  11,
  'message-files',
  `ALTER TABLE message ADD attachments jsonb NOT NULL DEFAULT '[]'`,
  'ALTER TABLE mail_draft ADD sent_at timestamptz',
  `UPDATE mail_draft draft SET sent_at = (
     SELECT CASE WHEN operation LIKE '%drafts.send' THEN at END FROM audit
     WHERE audit.club_id = draft.club_id AND record_id = draft.id AND action = 'deactivate'
     ORDER BY at DESC LIMIT 1)
   WHERE NOT active`,
);
