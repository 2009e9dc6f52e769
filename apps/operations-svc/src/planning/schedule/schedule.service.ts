import { Injectable } from '@nestjs/common';
import { type Problem } from '@remise/contracts';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { Bus, Directory, ifGiven, sql } from '@remise/service';
import type { Context, Reader, Target, Transaction, Values } from '@remise/service';
import type { Period } from '@remise/contracts/operations/run-times';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { distinct } from '../../master-data/directory/lists';
import { StopEntity } from '../route/stop.entity';
import { changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { changeDuty } from './change-duty';
import { pathsAfter } from './path.rules';
import { dutyTimesOn, type StopTimes, daysInUse, periodOf, type Span } from './schedule.rules';
import { describeClash, doubleDuties, type Clash } from './clashes';
import { availabilityOf } from './availability';

/** A run `r` holds its vehicles and people unless it is cancelled or inactive. */
export const TAKES_PLACE = sql`r.active AND r.status <> 'cancelled'`;

/** Whether a run needs its vehicles on a day on which it did not before. */
export function takesMoreDays(
  before: Span & { lastDay: string },
  after: typeof before,
  zone: string,
): boolean {
  const [was, is] = [daysInUse(before, zone), daysInUse(after, zone)];
  return is.from < was.from || is.to > was.to;
}

/**
 * Keeps a vehicle or a person from being in two places at once. A change is written first and
 * checked afterwards, under one lock for the club; a refusal rolls it back.
 */
@Injectable()
export class Schedule {
  constructor(
    private readonly bus: Bus,
    private readonly directory: Directory,
  ) {}

  /** Comes before any lock on a row, in every write that claims vehicles or people. */
  lock(tx: Transaction): Promise<void> {
    return tx.lock('schedule');
  }

  async open(tx: Transaction, target: Target): Promise<RunEntity> {
    await this.lock(tx);
    return changeableRun(tx, target);
  }

  /** Changes a run whose day, times or stops may differ. Its duties keep their wall-clock times. */
  async retime(
    tx: Transaction,
    before: RunEntity,
    values: Values<RunEntity>,
    stopsBefore?: readonly StopEntity[],
  ): Promise<RunEntity> {
    const zone = tx.ctx.club.timeZone;
    const stops = await tx.find(StopEntity, { runId: before.id }, 'position');
    const period = periodOf({ ...before, ...values }, stops, zone);
    const paths = pathsAfter(
      { ...before, stops: stopsBefore ?? stops },
      { ...before, ...values, stops },
    );
    const run = await tx.update(RunEntity, before, { ...values, ...period, ...paths });
    if (run.day !== before.day) {
      for (const duty of await tx.find(DutyEntity, { runId: run.id, active: true }))
        await changeDuty(tx, duty, dutyTimesOn(run.day, duty, zone));
      await this.checkPeople(tx, [run.id]);
    }
    if (run.startsAt !== before.startsAt || run.endsAt !== before.endsAt)
      await this.checkVehicles(tx, run);
    if (takesMoreDays(before, run, zone)) await this.checkLoans(tx, run);
    return run;
  }

  /** Asks what `retime` will ask, for `askAhead`. */
  async askAboutMove(
    reader: Reader,
    before: RunEntity,
    values: Values<RunEntity>,
    stops?: readonly StopTimes[],
  ): Promise<void> {
    const zone = reader.ctx.club.timeZone;
    const route = stops ?? (await reader.find(StopEntity, { runId: before.id }, 'position'));
    const run = { ...before, ...periodOf({ ...before, ...values }, route, zone) };
    if (takesMoreDays(before, run, zone)) await this.checkLoans(reader, run);
  }

  /** For a run that takes up all its vehicles and people again. */
  async claim(tx: Transaction, run: RunEntity): Promise<void> {
    await this.checkVehicles(tx, run);
    await this.checkLoans(tx, run);
    await this.checkPeople(tx, [run.id]);
  }

  /**
   * Refusals for those of these vehicles that another run holds at the same time. A guest is a
   * record of each run, and is recognised by its EVN, or by its name and owner.
   */
  async doubleUses(
    reader: Reader,
    run: RunEntity,
    vehicleIds: readonly string[],
  ): Promise<Map<string, Problem>> {
    const clashes = await reader.query<Clash & { id: string; name: string }>(sql`
      SELECT coalesce(own.id, e.vehicle_id) AS id, e.snapshot->>'name' AS name, r.title,
             r.starts_at AS "startsAt", r.ends_at AS "endsAt"
      FROM run r JOIN consist_entry e ON e.club_id = r.club_id AND e.run_id = r.id
      LEFT JOIN guest_vehicle guest ON guest.id = e.vehicle_id
      LEFT JOIN guest_vehicle own ON own.club_id = r.club_id AND own.run_id = ${run.id}
        AND (nullif(own.evn, '') = guest.evn
          OR (lower(own.name), lower(own.owner)) = (lower(guest.name), lower(guest.owner)))
      WHERE r.club_id = ${run.clubId} AND r.id <> ${run.id} AND ${TAKES_PLACE}
        AND r.starts_at < ${run.endsAt} AND r.ends_at > ${run.startsAt}
        AND coalesce(own.id, e.vehicle_id) = ANY(${vehicleIds})
      ORDER BY r.starts_at DESC`);
    const refusal = (clash: Clash & { name: string }): Problem =>
      runProblems.vehicleInUse(describeClash(reader.ctx, clash.name, clash));
    return new Map(clashes.map((clash) => [clash.id, refusal(clash)]));
  }

  async checkVehicles(tx: Transaction, run: RunEntity): Promise<void> {
    const [problem] = (await this.doubleUses(tx, run, await this.vehiclesOf(tx, run))).values();
    if (problem) throw problem;
  }

  /** Only a loan is refused. A defect may be mended in time, and so is left to the readiness check. */
  async checkLoans(reader: Reader, run: RunEntity, only?: readonly string[]): Promise<void> {
    const vehicleIds = only ?? (await this.vehiclesOf(reader, run, false));
    const days = daysInUse(run, reader.ctx.club.timeZone);
    const refusals = await this.loans(
      reader.ctx,
      vehicleIds.map((vehicleId) => ({ vehicleId, ...days })),
    );
    const refusal = refusals.find(Boolean);
    if (refusal) throw refusal;
  }

  /** For each question, the refusal if the vehicle is lent out then. */
  async loans(
    ctx: Context,
    questions: (Period & { vehicleId: string })[],
  ): Promise<(Problem | undefined)[]> {
    const answers = await availabilityOf(this.bus, ctx, questions);
    return answers.map((hindrances) => {
      const loan = hindrances.find(({ cause, blocking }) => cause === 'loan' && blocking);
      return loan && runProblems.vehicleLent({ cause: loan.text });
    });
  }

  /** `changed` narrows the check to some duties, so that the refusal names the other one. */
  async checkPeople(
    tx: Transaction,
    runIds: readonly string[],
    changed?: readonly string[],
  ): Promise<void> {
    const duties = await tx.find(DutyEntity, ifGiven({ runId: runIds, id: changed, active: true }));
    const [first] = await doubleDuties(tx, duties);
    if (!first) return;
    const { userId } = first.duty;
    const nameOf = await this.directory.names(tx.ctx, 'people', [userId]);
    throw runProblems.personBusy(describeClash(tx.ctx, nameOf(userId), first.clash));
  }

  private async vehiclesOf(reader: Reader, run: RunEntity, guest?: boolean): Promise<string[]> {
    const entries = await reader.find(ConsistEntryEntity, ifGiven({ runId: run.id, guest }));
    return distinct(entries.map((entry) => entry.vehicleId));
  }
}
