import { sms } from '@remise/contracts/identity/sms';
import { outgoingController } from '../mail/outgoing.controller';
import { SmsQueue } from './sms-queue';
import { SmsEntity } from './sms.entity';

export const SMS_CONTROLLERS = [outgoingController(sms, SmsEntity, SmsQueue)];
