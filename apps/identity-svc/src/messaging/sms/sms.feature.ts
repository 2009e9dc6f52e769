import { sms } from '@remise/contracts/identity/sms';
import type { Feature } from '@remise/service';
import { outgoingController } from '../mail/outgoing.controller';
import { SmsQueue } from './sms-queue';
import { SmsEntity } from './sms.entity';

export const smsFeature: Feature = {
  entities: [SmsEntity],
  controllers: [outgoingController(sms, SmsEntity, SmsQueue)],
  providers: [SmsQueue],
};
