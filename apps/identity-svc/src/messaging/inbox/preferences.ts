import { type Transaction, type Values } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { PreferenceEntity } from './message.entities';

export async function prefer(
  tx: Transaction,
  change: (before?: PreferenceEntity) => Values<PreferenceEntity>,
): Promise<void> {
  const userId = ownUserId(tx.ctx);
  await tx.lock(`preference/${userId}`);
  const before = await tx.findOne(PreferenceEntity, { userId });
  if (before) await tx.update(PreferenceEntity, before, change(before));
  else await tx.insert(PreferenceEntity, { userId, ...change() });
}
