import type { Reader } from '@remise/service';
import { nameOf } from '../names/user-names';
import { ApiTokenEntity } from '../../sign-in/api-tokens/api-token.entity';
import { UserEntity } from '../../members/users/user.entity';
import { tokenName } from '../names/token-name';
import type { Holder } from './matrix.rules';

/** The club's active people and API tokens, with their roles. */
export async function holdersOf(reader: Reader): Promise<Holder[]> {
  const users = await reader.find(UserEntity, { active: true }, 'lastName', 'firstName');
  const tokens = await reader.find(ApiTokenEntity, { active: true }, 'name');
  return [
    ...users.map((user) => ({ name: nameOf(user), roles: user.roles })),
    ...tokens.map((token) => ({ name: tokenName(token), roles: token.roles })),
  ];
}
