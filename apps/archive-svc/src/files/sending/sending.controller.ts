import { Controller } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { sending } from '@remise/contracts/archive/sending';
import { Context, Handles } from '@remise/service';
import { SendingService } from './sending.service';

@Controller()
export class SendingController {
  constructor(private readonly sending: SendingService) {}

  @Handles(sending.mail)
  mail(ctx: Context, input: InputOf<typeof sending.mail>): Promise<Done> {
    return this.sending.mail(ctx, input);
  }
}
