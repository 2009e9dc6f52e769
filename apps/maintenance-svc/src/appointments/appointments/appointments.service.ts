import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf, type Page } from '@remise/contracts';
import { actionProblems } from '@remise/contracts/maintenance/action-problems';
import { appointmentProblems } from '@remise/contracts/maintenance/appointment-problems';
import {
  appointments,
  type Appointment,
  type AppointmentMode,
} from '@remise/contracts/maintenance/appointments';
import {
  Context,
  Store,
  all,
  sql,
  viewed,
  type Sql,
  type Transaction,
  type Values,
} from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { rightsFor } from '../actions/actions.rules';
import { checkPeriod } from '../../fleet/days/days.rules';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { WorkEntity } from '../../works/works/work.entity';
import { AppointmentEntity } from './appointment.entities';
import { APPOINTMENT_VIEW } from './appointment.view';
import { Executor } from './executor';
import { doneDays } from './record-execution';
import { firstDue, nextAfterChange, type Series } from './series.rules';

type Operations = typeof appointments.automated;

type Draft = Values<AppointmentEntity>;

const ONCE = { every: null, unit: 'months', until: null } as const;

const SERIES_FIELDS = ['day', 'every', 'unit', 'until'] as const;

/** A series may be ended once it has run. Any other must have a day ahead of it. */
function checkedNext(series: Series, nextOn: string | null, hasRun = false): string | null {
  checkPeriod(series.day, series.until, 'until');
  const isEnded = series.every !== null && series.until !== null;
  if (nextOn === null && !(isEnded && hasRun))
    throw appointmentProblems.neverDue().at(isEnded ? 'until' : 'day');
  return nextOn;
}

/** Refuses now what would certainly fail when the appointment is due. */
async function check(
  tx: Transaction,
  isMember: boolean,
  { vehicleId, workId, actionId }: Draft,
  before: Draft = {},
): Promise<void> {
  if (vehicleId && vehicleId !== before.vehicleId)
    await tx.reference(VehicleEntity, vehicleId, 'vehicleId');
  if (workId && workId !== before.workId) await tx.reference(WorkEntity, workId, 'workId');
  if (workId) tx.ctx.require(`works.${(await tx.get(WorkEntity, workId)).phase}:view`);
  if (!actionId) return;
  const action = await tx.reference(ActionEntity, actionId, 'actionId');
  for (const right of rightsFor(action)) tx.ctx.require(right);
  if (action.kind === 'setStatus' && !workId) throw actionProblems.incomplete().at('workId');
  if (!isMember) throw appointmentProblems.needsPerson();
}

const authorOf = (ctx: Context): Draft => ({ authorId: ctx.accountId, authorName: ctx.actor.name });

const ofMode = (mode: AppointmentMode): Sql => sql`(t.action_id IS NULL) = ${mode === 'manual'}`;

/** Manual and automated appointments, and the day on which each is next due. */
@Injectable()
export class AppointmentsService {
  constructor(
    private readonly store: Store,
    private readonly executor: Executor,
  ) {}

  list(
    ctx: Context,
    mode: AppointmentMode,
    query: InputOf<Operations['list']>,
  ): Promise<Page<Appointment>> {
    return this.store.read(ctx).list(AppointmentEntity, query, {
      ...APPOINTMENT_VIEW,
      search: ['title', 'description', sql`vehicle.name`, sql`action.name`],
      sorts: { nextOn: ['nextOn', 'time'] },
      where: all(
        ofMode(mode),
        query.finished !== undefined && sql`(t.next_on IS NULL) = ${query.finished}`,
      ),
    });
  }

  async create(ctx: Context, input: InputOf<Operations['create']>): Promise<Appointment> {
    const isMember = !!input.actionId && (await this.isMember(ctx));
    return this.store.write(ctx, async (tx) => {
      await check(tx, isMember, input);
      const series = { ...ONCE, ...input };
      const nextOn = checkedNext(series, firstDue(series, null, ctx.today));
      return viewed(
        tx,
        APPOINTMENT_VIEW,
        await tx.insert(AppointmentEntity, { ...input, ...authorOf(ctx), nextOn }),
      );
    });
  }

  async update(
    ctx: Context,
    mode: AppointmentMode,
    input: InputOf<Operations['update']>,
  ): Promise<Appointment> {
    const isMember = mode === 'automated' && (await this.isMember(ctx));
    return this.change(ctx, mode, input.id, async (tx) => {
      const before = await tx.load(AppointmentEntity, input);
      const after = { ...before, ...input };
      await check(tx, isMember, after, before);
      const isRescheduled = SERIES_FIELDS.some((field) => after[field] !== before[field]);
      const done = await doneDays(tx, before.id);
      const nextOn = isRescheduled
        ? checkedNext(after, nextAfterChange(before, after, ctx.today, done), done.length > 0)
        : before.nextOn;
      return tx.update(AppointmentEntity, input, { ...input, ...authorOf(ctx), nextOn });
    });
  }

  deactivate(ctx: Context, mode: AppointmentMode, { id }: ById): Promise<Appointment> {
    return this.change(ctx, mode, id, (tx) => tx.deactivate(AppointmentEntity, id));
  }

  /** A series does not make up for the days on which it was inactive. */
  restore(ctx: Context, mode: AppointmentMode, { id }: ById): Promise<Appointment> {
    return this.change(ctx, mode, id, async (tx, before) => {
      const restored = await tx.restore(AppointmentEntity, id);
      if (before.active) return restored;
      return tx.update(AppointmentEntity, restored, {
        nextOn: firstDue(restored, restored.lastOn, ctx.today, await doneDays(tx, id)),
      });
    });
  }

  /** An action runs in its author's name, which a SuperAdmin from outside the club cannot lend. */
  private async isMember(ctx: Context): Promise<boolean> {
    return (await this.executor.contextOf(ctx, ctx.accountId)) !== null;
  }

  private change(
    ctx: Context,
    mode: AppointmentMode,
    id: string,
    step: (tx: Transaction, before: AppointmentEntity) => Promise<AppointmentEntity>,
  ): Promise<Appointment> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.findOne(AppointmentEntity, all(ofMode(mode), sql`t.id = ${id}`));
      if (!before) throw recordProblems.notFound();
      return viewed(tx, APPOINTMENT_VIEW, await step(tx, before));
    });
  }
}
