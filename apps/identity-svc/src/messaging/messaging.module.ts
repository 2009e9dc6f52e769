import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClubsModule } from '../clubs/clubs.module';
import { Audiences } from './inbox/audiences';
import { DraftsController } from './inbox/drafts.controller';
import { DraftsService } from './inbox/drafts.service';
import { DraftEntity, MessageEntity, PreferenceEntity } from './inbox/message.entities';
import { MessagesController } from './inbox/messages.controller';
import { MessagesService } from './inbox/messages.service';
import { Notifier } from './inbox/notifier';
import { MailQueue } from './mail/mail-queue';
import { MailSender } from './mail/mail-sender';
import { MAIL_CONTROLLERS, MailController } from './mail/mail.controller';
import { MailEntity } from './mail/mail.entity';
import { RemindersController } from './reminders/reminders.controller';
import { RemindersService } from './reminders/reminders.service';
import { Rounds } from './reminders/rounds';
import { SmsQueue } from './sms/sms-queue';
import { SmsEntity } from './sms/sms.entity';
import { SMS_CONTROLLERS } from './sms/sms.feature';
import { TimeController } from './time/time.controller';
import { TimeService } from './time/time.service';
import { VolunteerHoursEntity } from './time/volunteer-hours.entity';

const ENTITIES = [
  DraftEntity,
  MailEntity,
  MessageEntity,
  PreferenceEntity,
  SmsEntity,
  VolunteerHoursEntity,
];

/** Inbox, mail and SMS, reminders, and each member's time. */
@Module({
  imports: [ClubsModule, TypeOrmModule.forFeature(ENTITIES, 'identity')],
  controllers: [
    ...MAIL_CONTROLLERS,
    ...SMS_CONTROLLERS,
    DraftsController,
    MailController,
    MessagesController,
    RemindersController,
    TimeController,
  ],
  providers: [
    Audiences,
    DraftsService,
    MailQueue,
    MailSender,
    MessagesService,
    Notifier,
    RemindersService,
    Rounds,
    SmsQueue,
    TimeService,
  ],
  exports: [MailQueue],
})
export class MessagingModule {}
