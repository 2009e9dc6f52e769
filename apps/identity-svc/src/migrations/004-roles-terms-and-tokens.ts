import { clubTable, foreignKey, migration, sharedTable, uniqueText } from '@remise/service';

const REVISION = `number integer NOT NULL, actor_name text NOT NULL, note text NOT NULL,
  changes jsonb NOT NULL, cells jsonb NOT NULL`;

export const rolesTermsAndTokens = migration(
  4,
  'roles-terms-and-tokens',
  sharedTable('default_revision', `${REVISION}, UNIQUE (number)`),
  clubTable('matrix_revision', `${REVISION}, UNIQUE (club_id, number)`),
  clubTable(
    'own_role',
    `role integer NOT NULL, name text NOT NULL, copy_of integer NOT NULL, cells jsonb NOT NULL,
     UNIQUE (club_id, role)`,
  ),
  uniqueText('own_role', 'name'),
  clubTable(
    'terms',
    `title text NOT NULL, text text NOT NULL, number integer, published_at timestamptz,
     UNIQUE (club_id, number)`,
  ),
  clubTable(
    'acceptance',
    'terms_id uuid NOT NULL, user_id uuid NOT NULL, UNIQUE (club_id, terms_id, user_id)',
  ),
  foreignKey('acceptance', 'terms_id', 'terms'),
  foreignKey('acceptance', 'user_id', 'club_user'),
  clubTable(
    'api_token',
    `name text NOT NULL, roles integer[] NOT NULL, issuer_name text NOT NULL,
     token_digest text NOT NULL UNIQUE, expires_on date NOT NULL, used_at timestamptz`,
  ),
  clubTable(
    'visit',
    'session_id uuid NOT NULL, day date NOT NULL, name text NOT NULL, UNIQUE (club_id, session_id, day)',
  ),
);
