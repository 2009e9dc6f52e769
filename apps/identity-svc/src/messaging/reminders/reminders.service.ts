import { Injectable } from '@nestjs/common';
import { fill, formatDay, type InputOf, type PayloadOf } from '@remise/contracts';
import { TOPICS, reminders } from '@remise/contracts/identity/reminders';
import type { MyChannels, Topic } from '@remise/contracts/identity/reminders';
import { CORRECTION_NAMES } from '@remise/contracts/maintenance/corrections';
import { releaseStepRecorded } from '@remise/contracts/maintenance/releases';
import { Context, EveryClub, Store, Transaction, type Reader } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { ownUserId } from '../../clubs/roles/membership';
import { UserEntity } from '../../members/users/user.entity';
import { peopleIn } from '../inbox/audiences';
import { PreferenceEntity } from '../inbox/message.entities';
import { Notifier, chosenChannels } from '../inbox/notifier';
import { prefer } from '../inbox/preferences';
import { MailQueue } from '../mail/mail-queue';
import { SmsQueue } from '../sms/sms-queue';
import { TEXTS } from './reminders.texts';
import { Rounds } from './rounds';

const EVERY_MS = 5 * 60_000;
/** A new club is still being filled, and half its data would raise false alarms. */
const SETTLING_MS = 3_600_000;
const OPERATOR_ROLES = [14, 15];

function canReach(topic: Topic, ctx: Context): boolean {
  const reaches: Record<Topic, boolean> = {
    messages: true,
    papers: true,
    certificates: ctx.can('users.certificates:edit'),
    maintenance: ctx.can('vehicles.maintenance:edit') || ctx.can('components.plans:edit'),
    vacancies: ctx.can('roster:edit') || ctx.can('account.runs:edit'),
    readiness: ctx.can('runs:edit'),
    vehicles: ctx.actor.roles.some((role) => OPERATOR_ROLES.includes(role)),
  };
  return reaches[topic];
}

/** Starts the rounds of reminders, and keeps the channels that each person has chosen. */
@Injectable()
export class RemindersService {
  constructor(
    private readonly store: Store,
    private readonly rounds: Rounds,
    private readonly notifier: Notifier,
    private readonly mail: MailQueue,
    private readonly sms: SmsQueue,
  ) {}

  @EveryClub(EVERY_MS)
  async remind(ctx: Context): Promise<void> {
    const { createdAt } = await this.store.read(ctx).get(ClubEntity, ctx.club.id);
    if (Date.now() - Date.parse(createdAt) > SETTLING_MS) await this.rounds.run(ctx);
  }

  async check(ctx: Context): Promise<{ sent: number }> {
    return { sent: await this.rounds.run(Context.system(ctx.club, ctx.envelope.requestId)) };
  }

  channels(ctx: Context): Promise<MyChannels> {
    return this.channelsOf(this.store.read(ctx));
  }

  setChannels(
    ctx: Context,
    { choices }: InputOf<typeof reminders.setChannels>,
  ): Promise<MyChannels> {
    const chosen = Object.fromEntries(choices.map(({ topic, channels }) => [topic, channels]));
    return this.store.write(ctx, async (tx) => {
      await prefer(tx, (before) => ({ channels: { ...before?.channels, ...chosen } }));
      return this.channelsOf(tx);
    });
  }

  /** The workshop's release is a step within the club; the operator needs the other two. */
  async tellOperator(
    tx: Transaction,
    release: PayloadOf<typeof releaseStepRecorded>,
  ): Promise<void> {
    const { step, vehicleId, vehicleName, day, remark, restrictions } = release;
    const { correction } = release;
    if (step === 'released') return;
    const { language } = tx.ctx.club;
    const restricted = restrictions && fill(TEXTS.restrictions[language], { restrictions });
    const subject = fill(TEXTS.steps[step][language], {
      vehicle: vehicleName,
      day: formatDay(day),
    });
    await this.notifier.deliver(tx, await peopleIn(tx, { roles: OPERATOR_ROLES }), {
      topic: 'vehicles',
      subject: correction ? `${CORRECTION_NAMES[correction.kind][language]}: ${subject}` : subject,
      text: [correction?.reason, remark, restricted].filter(Boolean).join('\n\n'),
      link: `/vehicles/${vehicleId}`,
    });
  }

  private async channelsOf(reader: Reader): Promise<MyChannels> {
    const user = await reader.get(UserEntity, ownUserId(reader.ctx));
    const preference = await reader.findOne(PreferenceEntity, { userId: user.id });
    return {
      choices: TOPICS.filter((topic) => canReach(topic, reader.ctx)).map((topic) => ({
        topic,
        channels: chosenChannels(preference, topic),
      })),
      hasEmail: user.email !== '',
      hasMobile: this.sms.addressOf(user) !== '',
      sendsMail: this.mail.firstStatus === 'queued',
      sendsSms: this.sms.firstStatus === 'queued',
    };
  }
}
