import { Injectable } from '@nestjs/common';
import { CLUB_ADMIN } from '@remise/authz';
import { Problem, defineTexts, fill, fillEach } from '@remise/contracts';
import { noticeRequested } from '@remise/contracts/identity/notices';
import { appointmentProblems } from '@remise/contracts/maintenance/appointment-problems';
import { Logger } from '@remise/runtime';
import { Context, Directory, Store, sql, type Transaction } from '@remise/service';
import { Workshop } from '../../fleet/workshop/workshop';
import { perform } from '../actions/perform';
import { AppointmentEntity, ExecutionEntity } from './appointment.entities';
import { recordExecution, type Report } from './record-execution';
import { latestDueDay } from './series.rules';

const TEXTS = defineTexts({
  failed: {
    de: 'Termin «{title}» fehlgeschlagen',
    en: 'Appointment “{title}” failed',
    fr: 'Échec de l’échéance « {title} »',
  },
});

/** One try at an appointment's day. `claim` locks its record, and refuses if that has changed. */
interface Attempt {
  readonly appointment: AppointmentEntity;
  readonly day: string;
  claim(tx: Transaction): Promise<unknown>;
  record(tx: Transaction, report: Report): Promise<ExecutionEntity>;
}

/** Runs actions as their appointments' authors. An effect commits with its record, and so only once. */
@Injectable()
export class Executor {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
    private readonly directory: Directory,
    private readonly log: Logger,
  ) {}

  /** The person as they are now; null if they are no longer in the club. */
  async contextOf(ctx: Context, accountId: string): Promise<Context | null> {
    const actor = await this.directory.actorOf(ctx, accountId);
    return (
      actor &&
      new Context({ actor, requestId: ctx.envelope.requestId, language: ctx.club.language })
    );
  }

  async runDue(ctx: Context): Promise<void> {
    const now = new Date();
    const waiting = sql`t.active AND t.action_id IS NOT NULL AND t.next_on <= ${ctx.today}`;
    for (const appointment of await this.store
      .read(ctx)
      .find(AppointmentEntity, waiting, 'nextOn', 'time')) {
      const dueUpTo = latestDueDay(appointment.time, now, ctx.club.timeZone);
      const day = appointment.nextOn;
      if (day === null || day > dueUpTo) continue;
      await this.attempt(ctx, {
        appointment,
        day,
        claim: (tx) => tx.load(AppointmentEntity, appointment),
        record: (tx, report) => recordExecution(tx, appointment, dueUpTo, report),
      }).catch((error: unknown) => {
        // Another replica came first, or someone has just changed it.
        if (!(error instanceof Problem && error.status === 409)) throw error;
      });
    }
  }

  retry(
    ctx: Context,
    appointment: AppointmentEntity,
    failed: ExecutionEntity,
  ): Promise<ExecutionEntity> {
    return this.attempt(ctx, {
      appointment,
      day: failed.dueOn,
      claim: (tx) => tx.load(ExecutionEntity, failed),
      record: (tx, report) =>
        tx.update(ExecutionEntity, failed, {
          ...report,
          attempts: failed.attempts + 1,
          executedAt: new Date().toISOString(),
        }),
    });
  }

  private async attempt(ctx: Context, attempt: Attempt): Promise<ExecutionEntity> {
    const { appointment, day } = attempt;
    const author = await this.contextOf(ctx, appointment.authorId);
    const by = { actorId: appointment.authorId, actorName: appointment.authorName };
    try {
      if (!author) throw appointmentProblems.authorLeft();
      author.require('appointments.automated:edit');
      return await this.workshop.write(author, async (tx) => {
        await attempt.claim(tx);
        return attempt.record(tx, {
          ...(await perform(tx, { ...appointment, day })),
          ...by,
          outcome: 'done',
        });
      });
    } catch (error) {
      // An outage is no failure of the action, which stays due.
      if (error instanceof Problem && error.status === 503) throw error;
      if (!(error instanceof Problem))
        this.log.failure('An action failed', error, { appointmentId: appointment.id });
      const { kind, values } = (error instanceof Problem ? error : appointmentProblems.broke())
        .data;
      const report: Report = {
        ...by,
        outcome: 'failed',
        result: fillEach(kind, values),
        link: '',
      };
      return this.store.write(Context.system(ctx.club), async (tx) => {
        await attempt.claim(tx);
        const execution = await attempt.record(tx, report);
        if (execution.attempts === 1) reportFailure(tx, execution, author?.actor.userId);
        return execution;
      });
    }
  }
}

/** Tells the author, or the club's admins if there is nobody to tell. */
function reportFailure(
  tx: Transaction,
  { title, result }: ExecutionEntity,
  userId?: string | null,
): void {
  const { language } = tx.ctx.club;
  tx.emit(noticeRequested, {
    userIds: userId ? [userId] : [],
    groupIds: [],
    roles: userId ? [] : [CLUB_ADMIN],
    channel: null,
    subject: fill(TEXTS.failed[language], { title }),
    text: result[language],
    link: '/executed-appointments',
  });
}
