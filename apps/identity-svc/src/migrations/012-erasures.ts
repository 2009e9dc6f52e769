import { migration, rowSecurity } from '@remise/service';

export const erasures = migration(
  12,
  'erasures',
  `CREATE TABLE erasure (
     id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
     user_id uuid NOT NULL REFERENCES club_user,
     club_id uuid NOT NULL DEFAULT current_club(),
     account_id uuid,
     until timestamptz NOT NULL,
     known text,
     files text[] NOT NULL DEFAULT '{}'
   )`,
  rowSecurity('erasure'),
  // What an account did outside any club: its sign-in mails, their events, and its name in the trail.
  `CREATE FUNCTION forget_closed_accounts() RETURNS void LANGUAGE sql SECURITY DEFINER
     BEGIN ATOMIC
       DELETE FROM mail WHERE club_id = '00000000-0000-0000-0000-000000000000'
         AND address NOT IN (SELECT email FROM account UNION ALL SELECT email FROM account_link);
       DELETE FROM outbox WHERE name = 'account.reset-requested' AND published_at IS NOT NULL
         AND payload ->> 'email' NOT IN (SELECT email FROM account);
       UPDATE audit SET actor_name = '' WHERE club_id = '00000000-0000-0000-0000-000000000000'
         AND actor_name <> '' AND actor_id IN (SELECT id FROM account WHERE NOT active);
     END`,
  // Those who were anonymised earlier are still named wherever only their own record was emptied.
  `INSERT INTO erasure (user_id, club_id, account_id, until)
     SELECT id, club_id, (
       SELECT account_id FROM former_actor
       WHERE former_actor.club_id = u.club_id AND label = u.first_name || ' ' || u.last_name
       ORDER BY abs(extract(epoch FROM former_actor.created_at - u.updated_at)) LIMIT 1), updated_at
     FROM club_user u WHERE anonymised`,
  `UPDATE audit SET before = NULL, after = NULL FROM erasure
     WHERE audit.club_id = erasure.club_id AND record_id = erasure.account_id`,
  // Their name in the trail had been replaced, and their old signature is known only by its place.
  `UPDATE mail SET body = regexp_replace(body, '\\n\\n(-- \\n[^\\n]*|[^\\n]+\\n\\nhttps?://\\S+)$', '')
     FROM erasure WHERE mail.club_id = erasure.club_id AND mail.created_by = erasure.account_id
       AND mail.created_at <= until AND NOT confidential`,
  // A reminder of others' certificates has a line for each, which starts with the holder's name.
  `CREATE FUNCTION pg_temp.of_members(club uuid, reminder text) RETURNS text LANGUAGE sql
     RETURN array_to_string(ARRAY(
       SELECT line FROM string_to_table(reminder, chr(10)) line
       WHERE line !~ ', .+:.* [0-9.]{10}$' OR EXISTS (
         SELECT FROM club_user WHERE club_id = club AND starts_with(line, first_name || ' ' || last_name || ', '))
     ), chr(10))`,
  `UPDATE message t SET text = pg_temp.of_members(club_id, text)
     WHERE link = '/users' AND created_at <= (SELECT max(until) FROM erasure WHERE club_id = t.club_id)`,
  `UPDATE mail t SET body = pg_temp.of_members(club_id, body)
     WHERE created_by IS NULL AND body LIKE '%/users'
       AND created_at <= (SELECT max(until) FROM erasure WHERE club_id = t.club_id)`,
  'DROP FUNCTION pg_temp.of_members',
  'DELETE FROM former_actor',
  'SELECT forget_closed_accounts()',
);
