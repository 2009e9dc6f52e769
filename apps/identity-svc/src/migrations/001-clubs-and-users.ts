import { clubTable, migration, sharedTable } from '@remise/service';

export const clubsAndUsers = migration(
  1,
  'clubs-and-users',
  sharedTable(
    'club',
    `slug text NOT NULL CONSTRAINT club__slug UNIQUE,
     name text NOT NULL,
     time_zone text NOT NULL DEFAULT 'Europe/Zurich',
     language text NOT NULL DEFAULT 'de',
     public_news boolean NOT NULL DEFAULT false,
     public_archive boolean NOT NULL DEFAULT false,
     public_roster boolean NOT NULL DEFAULT false,
     admins_need_totp boolean NOT NULL DEFAULT false,
     logo jsonb`,
  ),
  sharedTable(
    'account',
    `email text NOT NULL CONSTRAINT account__email UNIQUE,
     name text NOT NULL,
     superadmin boolean NOT NULL DEFAULT false,
     password_hash text`,
  ),
  clubTable(
    'club_user',
    `account_id uuid REFERENCES account,
     first_name text NOT NULL,
     last_name text NOT NULL,
     email text NOT NULL DEFAULT '',
     street text NOT NULL DEFAULT '',
     postcode text NOT NULL DEFAULT '',
     town text NOT NULL DEFAULT '',
     country text NOT NULL DEFAULT '',
     phone text NOT NULL DEFAULT '',
     mobile text NOT NULL DEFAULT '',
     emergency_contact text NOT NULL DEFAULT '',
     born_on date,
     member_number text NOT NULL DEFAULT '',
     joined_on date,
     named_in_public boolean NOT NULL DEFAULT false,
     anonymised boolean NOT NULL DEFAULT false,
     roles integer[] NOT NULL,
     function_ids uuid[] NOT NULL DEFAULT '{}',
     FOREIGN KEY (club_id) REFERENCES club`,
  ),
  'CREATE UNIQUE INDEX club_user__account_id ON club_user (account_id, club_id) WHERE active',
  // The one look across clubs that sign-in needs. It runs as the owner, and gives only ids.
  `CREATE FUNCTION clubs_of(account uuid) RETURNS SETOF uuid LANGUAGE sql STABLE SECURITY DEFINER
   BEGIN ATOMIC SELECT club_id FROM club_user WHERE account_id = account AND active; END`,
  `CREATE TABLE session (
     id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
     token_digest text NOT NULL UNIQUE,
     account_id uuid NOT NULL REFERENCES account,
     address text NOT NULL,
     user_agent text NOT NULL,
     view_as jsonb,
     created_at timestamptz NOT NULL DEFAULT now(),
     seen_at timestamptz NOT NULL DEFAULT now()
   );
   CREATE INDEX ON session (account_id)`,
  `CREATE TABLE attempt (key text PRIMARY KEY, count integer NOT NULL, until timestamptz NOT NULL)`,
  `CREATE TABLE invitation (
     user_id uuid PRIMARY KEY REFERENCES club_user,
     club_id uuid NOT NULL REFERENCES club,
     token_digest text NOT NULL UNIQUE,
     invited_by uuid NOT NULL,
     email text NOT NULL,
     expires_at timestamptz NOT NULL
   )`,
);
