import { Entity } from 'typeorm';
import { Outgoing } from '../mail/mail.entity';

/** What the log may show of an SMS. Only `SmsQueue` touches its body. */
@Entity('sms')
export class SmsEntity extends Outgoing {}
