import { clubTable, migration } from '@remise/service';

export const mail = migration(
  3,
  'mail',
  clubTable(
    'mail',
    `user_id uuid,
     recipient_name text NOT NULL,
     address text NOT NULL,
     sender_name text NOT NULL,
     subject text NOT NULL,
     body text NOT NULL,
     confidential boolean NOT NULL,
     attachments jsonb NOT NULL,
     status text NOT NULL,
     attempts integer NOT NULL DEFAULT 0,
     error text NOT NULL DEFAULT '',
     due_at timestamptz NOT NULL DEFAULT now(),
     sent_at timestamptz`,
  ),
  `CREATE INDEX ON mail (club_id, created_at);
   CREATE INDEX ON mail (due_at) WHERE status IN ('held', 'queued')`,
  // One sender serves all clubs, so these two run as the owner. A claim lasts ten minutes: after
  // a crash, another replica takes the mail up. Mail held for over a week is out of date.
  `CREATE FUNCTION claim_mail() RETURNS SETOF mail LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE mail SET status = 'queued', attempts = attempts + 1, due_at = now() + interval '10 minutes'
     WHERE id = (
       SELECT id FROM mail
       WHERE due_at <= now()
         AND (status = 'queued' OR status = 'held' AND created_at > now() - interval '7 days')
       ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING *;
   END`,
  `CREATE FUNCTION settle_mail(mail_id uuid, outcome text, cause text, pause_seconds integer)
   RETURNS void LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE mail SET
       status = outcome, error = cause, updated_at = now(),
       due_at = now() + make_interval(secs => pause_seconds),
       sent_at = CASE WHEN outcome = 'sent' THEN now() END,
       body = CASE WHEN confidential AND outcome <> 'queued' THEN '' ELSE body END
     WHERE id = mail_id;
   END`,
);
