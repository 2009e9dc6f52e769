import { clubTable, foreignKey, migration } from '@remise/service';

export const messages = migration(
  8,
  'messages',
  clubTable(
    'message',
    `user_id uuid NOT NULL,
     outgoing boolean NOT NULL DEFAULT false,
     sender_id uuid,
     sender_name text NOT NULL DEFAULT '',
     recipient_ids uuid[] NOT NULL DEFAULT '{}',
     subject text NOT NULL,
     text text NOT NULL,
     link text NOT NULL DEFAULT '',
     read_at timestamptz`,
  ),
  foreignKey('message', 'user_id', 'club_user'),
  'CREATE INDEX ON message (club_id, user_id) WHERE active AND read_at IS NULL',
  clubTable(
    'mail_draft',
    `user_ids uuid[] NOT NULL DEFAULT '{}',
     group_ids uuid[] NOT NULL DEFAULT '{}',
     run_id uuid,
     addresses text[] NOT NULL DEFAULT '{}',
     subject text NOT NULL DEFAULT '',
     text text NOT NULL DEFAULT '',
     attachments jsonb NOT NULL DEFAULT '[]'`,
  ),
  clubTable(
    'preference',
    `user_id uuid NOT NULL, channels jsonb NOT NULL DEFAULT '{}', minimum_minutes integer, UNIQUE (club_id, user_id)`,
  ),
  clubTable(
    'volunteer_hours',
    `user_id uuid NOT NULL, day date NOT NULL, minutes integer NOT NULL, activity text NOT NULL, driving boolean NOT NULL`,
  ),
  foreignKey('volunteer_hours', 'user_id', 'club_user'),
  clubTable(
    'reminder',
    'topic text NOT NULL, key text NOT NULL, user_id uuid NOT NULL, UNIQUE (club_id, topic, key, user_id)',
  ),
  clubTable(
    'reminder_round',
    `gathered_at timestamptz NOT NULL, ready_run_ids uuid[] NOT NULL, UNIQUE (club_id)`,
  ),
  clubTable('former_actor', 'account_id uuid NOT NULL, label text NOT NULL'),
  `ALTER TABLE mail ADD reply_to text NOT NULL DEFAULT ''`,
  clubTable(
    'sms',
    `user_id uuid,
     recipient_name text NOT NULL,
     address text NOT NULL,
     subject text NOT NULL,
     body text NOT NULL,
     status text NOT NULL,
     attempts integer NOT NULL DEFAULT 0,
     error text NOT NULL DEFAULT '',
     due_at timestamptz NOT NULL DEFAULT now(),
     sent_at timestamptz`,
  ),
  `CREATE INDEX ON sms (club_id, created_at);
   CREATE INDEX ON sms (due_at) WHERE status IN ('held', 'queued')`,
  // As for mail, one sender serves all clubs. An SMS that was held for over a day is out of date.
  `CREATE FUNCTION claim_sms() RETURNS TABLE (id uuid, address text, body text, attempts integer)
   LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE sms SET status = 'queued', attempts = sms.attempts + 1, due_at = now() + interval '10 minutes'
     WHERE sms.id = (
       SELECT due.id FROM sms due
       WHERE due_at <= now() AND (status = 'queued' OR status = 'held' AND created_at > now() - interval '1 day')
       ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING sms.id, sms.address, sms.body, sms.attempts;
   END`,
  `CREATE FUNCTION settle_sms(sms_id uuid, outcome text, cause text, pause_seconds integer)
   RETURNS void LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE sms SET status = outcome, error = cause, updated_at = now(),
       due_at = now() + make_interval(secs => pause_seconds), sent_at = CASE WHEN outcome = 'sent' THEN now() END
     WHERE id = sms_id;
   END`,
  // A function's columns are fixed when it is made, so this one must learn of `reply_to`.
  `CREATE OR REPLACE FUNCTION claim_mail() RETURNS SETOF mail LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE mail SET status = 'queued', attempts = attempts + 1, due_at = now() + interval '10 minutes'
     WHERE id = (
       SELECT id FROM mail
       WHERE due_at <= now() AND (status = 'queued' OR status = 'held' AND created_at > now() - interval '7 days')
       ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING *;
   END`,
);
