import type { Context } from '@remise/service';

/** For reading, where someone without a user record, such as a SuperAdmin, simply finds nothing. */
export const ownUserIds = ({ actor }: Context): string[] => (actor.userId ? [actor.userId] : []);
