import { migration, sharedTable } from '@remise/service';

export const signIn = migration(
  5,
  'sign-in',
  `CREATE TABLE account_link (
     account_id uuid REFERENCES account,
     purpose text,
     token_digest text NOT NULL UNIQUE,
     email text NOT NULL,
     expires_at timestamptz NOT NULL,
     PRIMARY KEY (account_id, purpose)
   )`,
  `CREATE TABLE totp (
     account_id uuid PRIMARY KEY REFERENCES account,
     secret text,
     offered_secret text,
     last_step bigint NOT NULL DEFAULT 0,
     recovery_digests text[] NOT NULL DEFAULT '{}'
   )`,
  sharedTable(
    'external_identity',
    `account_id uuid NOT NULL REFERENCES account,
     issuer text NOT NULL,
     subject text NOT NULL,
     label text NOT NULL,
     UNIQUE (issuer, subject)`,
  ),
);
