import { Controller } from '@nestjs/common';
import type { InputOf, PayloadOf } from '@remise/contracts';
import { reminders, type MyChannels } from '@remise/contracts/identity/reminders';
import { releaseStepRecorded } from '@remise/contracts/maintenance/releases';
import { Context, Handles, OnEvent, Transaction } from '@remise/service';
import { RemindersService } from './reminders.service';

@Controller()
export class RemindersController {
  constructor(private readonly reminders: RemindersService) {}

  @Handles(reminders.check)
  check(ctx: Context): Promise<{ sent: number }> {
    return this.reminders.check(ctx);
  }

  @Handles(reminders.channels)
  channels(ctx: Context): Promise<MyChannels> {
    return this.reminders.channels(ctx);
  }

  @Handles(reminders.setChannels)
  setChannels(ctx: Context, input: InputOf<typeof reminders.setChannels>): Promise<MyChannels> {
    return this.reminders.setChannels(ctx, input);
  }

  @OnEvent(releaseStepRecorded, 'operator')
  tellOperator(tx: Transaction, release: PayloadOf<typeof releaseStepRecorded>): Promise<void> {
    return this.reminders.tellOperator(tx, release);
  }
}
