import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf, PayloadOf } from '@remise/contracts';
import { profile, userAnonymised, users, type User } from '@remise/contracts/identity/users';
import { Context, Handles, OnEvent, Transaction } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { AnonymisingService } from './anonymising.service';
import { PersonalExport } from './personal-export';

/** The export of a person's data, and its erasure. */
@Controller()
export class PersonalDataController {
  constructor(
    private readonly exports: PersonalExport,
    private readonly anonymising: AnonymisingService,
  ) {}

  @Handles(profile.export)
  exportMine(ctx: Context): Promise<Download> {
    return this.exports.of(ctx, ownUserId(ctx), 'account');
  }

  @Handles(users.export)
  export(ctx: Context, { id }: ById): Promise<Download> {
    return this.exports.of(ctx, id, 'users');
  }

  @Handles(users.anonymise)
  anonymise(ctx: Context, input: InputOf<typeof users.anonymise>): Promise<User> {
    return this.anonymising.anonymise(ctx, input);
  }

  @OnEvent(userAnonymised, 'logs')
  catchUp(tx: Transaction, event: PayloadOf<typeof userAnonymised>): Promise<void> {
    return this.anonymising.catchUp(tx, event);
  }
}
