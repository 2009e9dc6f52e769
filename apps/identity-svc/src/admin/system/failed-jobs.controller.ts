import { Controller } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { mails } from '@remise/contracts/identity/mail';
import { sms } from '@remise/contracts/identity/sms';
import { system } from '@remise/contracts/identity/system';
import { agenda } from '@remise/contracts/maintenance/appointments';
import { Bus, Context, Handles, Store } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';

const RETRIES = { mail: mails.resend, sms: sms.resend, appointment: agenda.retry };

/** Lets the SuperAdmin do from the system page what a club's admin does on the job's own page. */
@Controller()
export class FailedJobsController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  @Handles(system.retryJob)
  async retry(ctx: Context, { id, kind, clubId }: InputOf<typeof system.retryJob>): Promise<Done> {
    const club = await this.store.read(ctx).reference(ClubEntity, clubId, 'clubId');
    await this.bus.call(ctx.in(club), RETRIES[kind], { id });
    return {};
  }
}
