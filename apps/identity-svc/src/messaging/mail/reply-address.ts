import type { Reader } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';

/** Where the answers to what the actor writes should go. */
export async function replyAddress(reader: Reader): Promise<string | undefined> {
  const { userId } = reader.ctx.actor;
  return userId ? (await reader.findOne(UserEntity, { id: userId }))?.email : undefined;
}
