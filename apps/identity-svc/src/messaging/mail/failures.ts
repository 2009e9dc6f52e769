import { mailFailed } from '@remise/contracts/identity/mail';
import { Context, sql, type Reader, type Store } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';

/** Tells the service that asked for a mail that it has not arrived. */
export async function reportFailure(
  store: Store,
  { id, clubId }: { id: string; clubId: string | null },
): Promise<void> {
  if (!clubId) return;
  const { slug, name, language, timeZone } = await store
    .read(Context.system())
    .get(ClubEntity, clubId);
  await store.write(Context.system({ id: clubId, slug, name, language, timeZone }), async (tx) => {
    const [mail] = await tx.query<{ receipt: string }>(sql`
      SELECT receipt FROM mail WHERE club_id = ${clubId} AND id = ${id} AND receipt IS NOT NULL`);
    if (mail) tx.emit(mailFailed, mail);
  });
}

/** Those of these users to whose present address a mail has failed lately, and none has gone since. */
export async function withFailingAddress(
  reader: Reader,
  userIds: readonly string[],
): Promise<Set<string>> {
  const rows = await reader.query<{ id: string }>(sql`
    SELECT u.id FROM mail failed JOIN club_user u ON u.id = failed.user_id AND u.email = failed.address
    WHERE failed.club_id = ${reader.ctx.club.id} AND failed.user_id = ANY(${userIds})
      AND failed.status = 'failed' AND failed.updated_at > now() - interval '30 days'
      AND NOT EXISTS (
        SELECT FROM mail later WHERE later.club_id = failed.club_id AND later.user_id = u.id
          AND later.created_at > failed.created_at AND later.status = 'sent')`);
  return new Set(rows.map(({ id }) => id));
}
