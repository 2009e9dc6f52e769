import * as z from 'zod';
import { Id } from './fields';
import { LANGUAGES } from './texts';

/** What every service knows about the club that it is working for. */
export const ClubInfo = z.object({
  id: Id,
  slug: z.string(),
  name: z.string(),
  timeZone: z.string(),
  language: z.enum(LANGUAGES),
});
export type ClubInfo = z.infer<typeof ClubInfo>;

/** Who is acting, as identity-svc established it. It travels signed, apart from the input. */
export const Actor = z.object({
  /** Null for someone who is not signed in, and for the system. */
  accountId: Id.nullable(),
  /** The person's user record in the club. A SuperAdmin who enters a club has none. */
  userId: Id.nullable(),
  sessionId: Id.nullable(),
  name: z.string(),
  club: ClubInfo.nullable(),
  roles: z.array(z.int()),
  /** The roles that the club's own roles among them may grant. */
  grants: z.array(z.int()).optional(),
  /** One of them is a copy of an outside body's role. */
  outsider: z.boolean().optional(),
  /** `Rights.encode()` of the roles, under the club's matrix. */
  rights: z.string(),
  /** What limits the actor in this club: terms to accept, TOTP to set up, or viewing as a role. */
  hold: z.enum(['terms', 'totp', 'view-as']).optional(),
});
export type Actor = z.infer<typeof Actor>;

export const ANONYMOUS: Actor = {
  accountId: null,
  userId: null,
  sessionId: null,
  name: '',
  club: null,
  roles: [],
  rights: '',
};
