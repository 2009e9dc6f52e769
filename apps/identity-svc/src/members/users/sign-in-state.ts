import { sql } from '@remise/service';

const INVITATION = sql`FROM invitation WHERE user_id = t.id AND email = t.email AND expires_at > now()`;
const WAS_REFUSED = sql`coalesce((
  SELECT status = 'failed' FROM mail WHERE club_id = t.club_id AND user_id = t.id AND confidential
  ORDER BY created_at DESC LIMIT 1), false)`;

/** How the user `t` signs in. An invitation whose mail was refused has reached nobody. */
export const SIGN_IN_STATE = {
  invitedUntil: sql<string | null>`(SELECT expires_at ${INVITATION} AND NOT ${WAS_REFUSED})`,
  invitationFailed: sql<boolean>`EXISTS (SELECT ${INVITATION} AND ${WAS_REFUSED})`,
  signInEmail: sql<string | null>`(SELECT email FROM account WHERE id = t.account_id)`,
};
