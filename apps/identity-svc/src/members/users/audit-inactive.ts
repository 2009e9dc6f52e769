import { sql, type Transaction, type Values } from '@remise/service';
import type { UserEntity } from './user.entity';

/** Logs a change to a user who may be inactive, which the store's own `update` would refuse to make. */
export async function auditInactive(
  tx: Transaction,
  id: string,
  before: Values<UserEntity> | null,
  after: Values<UserEntity>,
): Promise<void> {
  const { actor, envelope, call } = tx.ctx;
  await tx.query(sql`
    INSERT INTO audit (actor_id, actor_name, operation, request_id, entity, record_id, action, before, after)
    VALUES (${actor.accountId}, ${actor.name}, ${call?.id ?? ''}, ${envelope.requestId}, 'club_user', ${id},
      'update', ${before && JSON.stringify(before)}, ${JSON.stringify(after)})`);
}
