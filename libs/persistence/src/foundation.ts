import { AUDIT_PARTS } from './audit-parts';
import { ERASURE, SHARED_ACCOUNTS } from './erasure';
import { migration, rowSecurity } from './migration';

/** What every service's schema starts with. */
export const FOUNDATION = migration(
  0,
  'foundation',
  // Once a transaction has set and dropped it, the setting is '' and not null.
  `CREATE FUNCTION current_club() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
     RETURN nullif(current_setting('remise.club', true), '')::uuid`,
  // Text as a search compares it: Müller, MUELLER and muller are the same.
  `CREATE FUNCTION fold(value text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
     RETURN regexp_replace(lower(public.unaccent('public.unaccent', value)), '([aou])e', '\\1', 'g')`,
  `CREATE TABLE audit (
     id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     club_id uuid NOT NULL DEFAULT current_club(),
     at timestamptz NOT NULL DEFAULT now(),
     actor_id uuid,
     actor_name text NOT NULL,
     operation text NOT NULL,
     request_id text NOT NULL,
     entity text NOT NULL,
     record_id uuid NOT NULL,
     action text NOT NULL,
     before jsonb,
     after jsonb
   );
   CREATE INDEX ON audit (club_id, at);
   CREATE INDEX ON audit (club_id, record_id)`,
  rowSecurity('audit'),
  `CREATE TABLE outbox (
     position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     id uuid NOT NULL DEFAULT gen_random_uuid(),
     name text NOT NULL,
     envelope jsonb NOT NULL,
     payload jsonb NOT NULL,
     published_at timestamptz
   );
   CREATE INDEX ON outbox (position) WHERE published_at IS NULL`,
  `CREATE TABLE failed_event (
     id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
     event_id uuid NOT NULL,
     consumer text NOT NULL,
     name text NOT NULL,
     envelope jsonb NOT NULL,
     payload jsonb NOT NULL,
     cause text NOT NULL,
     at timestamptz NOT NULL DEFAULT now()
   )`,
  `CREATE TABLE inbox (
     consumer text,
     event_id uuid,
     at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (consumer, event_id)
   )`,
  `CREATE TABLE idempotency (
     key text PRIMARY KEY,
     fingerprint text NOT NULL,
     result text,
     at timestamptz NOT NULL DEFAULT now()
   )`,
);

/** They run in every schema, before the service's own. */
export const COMMON_MIGRATIONS = [FOUNDATION, ERASURE, SHARED_ACCOUNTS, AUDIT_PARTS];
