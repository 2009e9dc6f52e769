import { migration } from '@remise/service';

export const mailReceipts = migration(
  14,
  'mail-receipts',
  'ALTER TABLE mail ADD receipt uuid',
  // The function gave whole rows, and so broke with each new column. It now names its own.
  'DROP FUNCTION claim_mail',
  `CREATE FUNCTION claim_mail() RETURNS TABLE (
     id uuid, club_id uuid, recipient_name text, address text, sender_name text, subject text,
     body text, confidential boolean, attachments jsonb, attempts integer, reply_to text)
   LANGUAGE sql SECURITY DEFINER
   BEGIN ATOMIC
     UPDATE mail m SET status = 'queued', attempts = m.attempts + 1, due_at = now() + interval '10 minutes'
     WHERE m.id = (
       SELECT due.id FROM mail due
       WHERE due.due_at <= now()
         AND (due.status = 'queued' OR due.status = 'held' AND due.created_at > now() - interval '7 days')
       ORDER BY due.due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING m.id, m.club_id, m.recipient_name, m.address, m.sender_name, m.subject,
       m.body, m.confidential, m.attachments, m.attempts, m.reply_to;
   END`,
);
