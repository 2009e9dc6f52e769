import type { ListedUser } from '@remise/contracts/identity/users';
import { t } from './texts';

export function signInState({ accountId, invitedUntil, invitationFailed }: ListedUser): {
  name: string;
  tone: string;
  help: string;
} {
  if (invitationFailed) return { name: t.undelivered, tone: 'bad', help: t.undeliveredHelp };
  if (accountId) return { name: t.hasAccount, tone: 'good', help: t.hasAccountHelp };
  if (invitedUntil) return { name: t.invited, tone: 'info', help: t.invitedHelp };
  return { name: t.noAccount, tone: '', help: t.noAccountHelp };
}
