import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { profile, type Profile } from '@remise/contracts/identity/users';
import { Context, Handles, Store } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { changeDetails } from './details';
import { UserEntity } from './user.entity';

/** A person's own record. */
@Controller()
export class ProfileController {
  constructor(private readonly store: Store) {}

  @Handles(profile.get)
  get(ctx: Context): Promise<Profile> {
    return this.store.read(ctx).get(UserEntity, ownUserId(ctx));
  }

  @Handles(profile.update)
  update(ctx: Context, input: InputOf<typeof profile.update>): Promise<Profile> {
    const target = { id: ownUserId(ctx), version: input.version };
    return this.store.write(ctx, (tx) => changeDetails(tx, target, input));
  }
}
