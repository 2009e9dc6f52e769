import { crewProblems } from '@remise/contracts/operations/crew';
import type { Context } from '@remise/service';

/** For a change. A SuperAdmin who enters a club has no user record there. */
export function myUserId(ctx: Context): string {
  if (!ctx.actor.userId) throw crewProblems.noMember();
  return ctx.actor.userId;
}

/** For reading, where someone without a user record simply finds nothing. */
export const myUserIds = ({ actor }: Context): string[] => (actor.userId ? [actor.userId] : []);
