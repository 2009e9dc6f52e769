import { Controller } from '@nestjs/common';
import type { ClubInfo, InputOf } from '@remise/contracts';
import { clubCalls, clubs, type Club } from '@remise/contracts/identity/clubs';
import { Context, Handles, Store, type Feature } from '@remise/service';
import { ClubEntity } from './club.entity';
import { foundClub } from './found-club';

@Controller()
export class ClubsController {
  constructor(private readonly store: Store) {}

  @Handles(clubs.create)
  create(ctx: Context, input: InputOf<typeof clubs.create>): Promise<Club> {
    return this.store.write(ctx, (tx) => foundClub(tx, input));
  }

  @Handles(clubCalls.publicity)
  publicity(ctx: Context): Promise<ClubEntity> {
    return this.store.read(ctx).get(ClubEntity, ctx.club.id);
  }

  @Handles(clubCalls.active)
  active(ctx: Context): Promise<ClubInfo[]> {
    return this.store.read(ctx).find(ClubEntity, { active: true }, 'name');
  }
}

export const clubsFeature: Feature = { entities: [ClubEntity], controllers: [ClubsController] };
