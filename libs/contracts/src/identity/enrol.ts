import { ApiClient, type RequestOf } from '..';
import { invitations } from './invitations';
import { terms } from './terms';
import { users, type User } from './users';

export interface Enrolled {
  readonly user: User;
  /** Signed in as the new user, in the admin's club. */
  readonly client: ApiClient;
}

/** Adds a user, and accepts the invitation and the terms in their name. The demo and the tests get their people so. */
export async function enrol(
  admin: ApiClient,
  person: RequestOf<typeof users.create>,
  password: string,
): Promise<Enrolled> {
  const { id } = await admin.call(users.create, person);
  const { link } = await admin.call(invitations.create, { id });
  const stranger = new ApiClient({ ...admin.options, headers: {} });
  const client = await stranger.signIn(invitations.accept, {
    token: new URL(link).hash.slice(1),
    password,
  });
  const { terms: current } = await client.call(terms.current, {});
  if (current) await client.call(terms.accept, { termsId: current.id });
  return { user: await admin.call(users.get, { id }), client };
}
