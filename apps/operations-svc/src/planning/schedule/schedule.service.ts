import { Injectable } from '@nestjs/common';
import { formatInstant, type Problem, type TextValues } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { Bus, Directory, ifGiven, sql } from '@remise/service';
import type { Context, Reader, Target, Transaction, Values } from '@remise/service';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { distinct } from '../../master-data/directory/lists';
import { StopEntity } from '../route/stop.entity';
import { changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { changeDuty } from './change-duty';
import { pathAfter } from './path.rules';
import { daysInUse, periodOf, spanOf, type Span } from './schedule.rules';

/** A run `r` holds its vehicles and people unless it is cancelled or inactive. */
export const TAKES_PLACE = sql`r.active AND r.status <> 'cancelled'`;

type Clash = Span & { title: string };

function describeClash(ctx: Context, name: string, clash: Clash): TextValues {
  const at = (instant: string): string => formatInstant(instant, ctx.club.timeZone);
  return { name, title: clash.title, from: at(clash.startsAt), to: at(clash.endsAt) };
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
    const pathState = pathAfter(
      { ...before, stops: stopsBefore ?? stops },
      { ...before, ...values, stops },
    );
    const run = await tx.update(RunEntity, before, { ...values, ...period, pathState });
    if (run.day !== before.day) {
      for (const duty of await tx.find(DutyEntity, { runId: run.id, active: true }))
        await changeDuty(tx, duty, spanOf(run.day, duty.startTime, duty.endTime, zone));
      await this.checkPeople(tx, [run.id]);
    }
    if (run.startsAt !== before.startsAt || run.endsAt !== before.endsAt)
      await this.checkVehicles(tx, run);
    const [was, is] = [daysInUse(before, zone), daysInUse(run, zone)];
    if (is.from < was.from || is.to > was.to) await this.checkLoans(tx, run);
    return run;
  }

  /** For a run that takes up all its vehicles and people: a copy, or one that comes back. */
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
  async checkLoans(tx: Transaction, run: RunEntity, only?: readonly string[]): Promise<void> {
    const vehicleIds = only ?? (await this.vehiclesOf(tx, run, false));
    if (vehicleIds.length === 0) return;
    const days = daysInUse(run, tx.ctx.club.timeZone);
    const answers = await this.bus.call(tx.ctx, fleet.availability, {
      questions: vehicleIds.map((vehicleId) => ({ vehicleId, ...days })),
    });
    const loan = answers
      .flatMap(({ hindrances }) => hindrances)
      .find(({ cause, blocking }) => cause === 'loan' && blocking);
    if (loan) throw runProblems.vehicleLent({ cause: loan.text });
  }

  /** `changed` narrows the check to some duties, so that the refusal names the other one. */
  async checkPeople(
    tx: Transaction,
    runIds: readonly string[],
    changed?: readonly string[],
  ): Promise<void> {
    const [clash] = await tx.query<Clash & { userId: string }>(sql`
      SELECT d.user_id AS "userId", r.title, d.starts_at AS "startsAt", d.ends_at AS "endsAt"
      FROM duty own
      JOIN duty d ON d.club_id = own.club_id AND d.user_id = own.user_id AND d.id <> own.id
        AND d.active AND d.starts_at < own.ends_at AND d.ends_at > own.starts_at
      JOIN run r ON r.id = d.run_id AND ${TAKES_PLACE}
      WHERE own.club_id = ${tx.ctx.club.id} AND own.active AND own.run_id = ANY(${runIds})
        AND ${changed ? sql`own.id = ANY(${changed})` : sql`true`}
      ORDER BY d.starts_at LIMIT 1`);
    if (!clash) return;
    const nameOf = await this.directory.names(tx.ctx, 'people', [clash.userId]);
    throw runProblems.personBusy(describeClash(tx.ctx, nameOf(clash.userId), clash));
  }

  private async vehiclesOf(tx: Transaction, run: RunEntity, guest?: boolean): Promise<string[]> {
    const entries = await tx.find(ConsistEntryEntity, ifGiven({ runId: run.id, guest }));
    return distinct(entries.map((entry) => entry.vehicleId));
  }
}
