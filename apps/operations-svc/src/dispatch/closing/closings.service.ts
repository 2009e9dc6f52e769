import { Injectable } from '@nestjs/common';
import type { Closing } from '@remise/contracts/operations/closing';
import type { Reader, Transaction } from '@remise/service';
import { Directory, unlessDown } from '@remise/service';
import { trainLabel } from '@remise/contracts/operations/trains';
import { Crews } from '../../crew/duties/crews.service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { sum } from '../../master-data/directory/lists';
import type { Plan } from '../../planning/itinerary/plan';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import type { RunEntity } from '../../planning/runs/run.entity';
import { periodOf } from '../../planning/schedule/schedule.rules';
import { ClosingEntity } from './closing.entity';
import { asPlanned, ensureOnRun, merged, overlaid } from './closing.rules';
import type { Figures, Planned, Typed } from './closing.rules';
import { trainsRidden } from '../../planning/reservations/journeys.rules';
import { seatedTrains } from '../../planning/reservations/reservations.rules';
import { stopsOf } from '../../planning/route/named-stops';
import { numberedFor, trainsOf } from '../../planning/trains/trains.rules';

/** A closing's figures, with those of the plan while the run is open. */
export type Reckoning = Figures & Pick<Closing, 'planned'>;

function typedIn(saved: ClosingEntity | undefined): Typed {
  if (!saved || saved.typed) return saved?.typed ?? {};
  const { startTime, endTime, passengers, coalKg, oilLitres, waterLitres, incidents } = saved;
  const { vehicles, crew } = saved;
  return {
    startTime,
    endTime,
    passengers,
    coalKg,
    oilLitres,
    waterLitres,
    incidents,
    vehicles,
    crew,
  };
}

function reckon(basis: Planned, typed: Typed): Reckoning {
  const planned = asPlanned(basis, typed);
  return { ...overlaid(planned, typed), planned };
}

@Injectable()
export class Closings {
  constructor(
    private readonly crews: Crews,
    private readonly directory: Directory,
  ) {}

  async figuresOf(reader: Reader, plan: Plan): Promise<Reckoning> {
    const saved = await reader.findOne(ClosingEntity, { runId: plan.run.id });
    if (saved && plan.run.status === 'closed') return { ...saved, planned: null };
    return reckon(await this.basisOf(reader, plan), typedIn(saved));
  }

  async enter(tx: Transaction, plan: Plan, entered: Typed): Promise<Reckoning> {
    const { id: runId, day } = plan.run;
    const saved = await tx.findOne(ClosingEntity, { runId });
    const typed = merged(typedIn(saved), entered);
    const figures = reckon(await this.basisOf(tx, plan), typed);
    ensureOnRun(figures, entered);
    periodOf({ ...figures, day }, [], tx.ctx.club.timeZone);
    if (saved) await tx.update(ClosingEntity, saved, { ...figures, typed });
    else await tx.insert(ClosingEntity, { ...figures, typed, runId });
    return figures;
  }

  /** With people's present names, so that nobody who was anonymised is named. */
  async view(reader: Reader, run: RunEntity, figures: Reckoning): Promise<Closing> {
    const { id, version, status } = run;
    const duties = await reader.find(DutyEntity, { runId: id });
    const userIds = new Map(duties.map((duty) => [duty.id, duty.userId]));
    const nameOf = await unlessDown(
      this.directory.names(reader.ctx, 'people', [...userIds.values()]),
    );
    const crew = figures.crew.map((line) => ({
      ...line,
      userName: nameOf?.(userIds.get(line.dutyId)) ?? '',
    }));
    const planned = status === 'closed' ? null : figures.planned;
    const named = numberedFor(reader.ctx, trainsOf({ run, stops: await stopsOf(reader, [id]) }));
    const trains = figures.trains.map((line) => {
      const train = named.find((one) => one.id === line.trainId);
      return { ...line, name: train ? trainLabel(train, reader.ctx.language) : '' };
    });
    return { ...figures, id, version, status, crew, trains, planned };
  }

  private async basisOf(reader: Reader, plan: Plan): Promise<Planned> {
    const booked = await reader.find(ReservationEntity, {
      runId: plan.run.id,
      active: true,
      waiting: false,
    });
    const trains = seatedTrains(plan, booked);
    const running = trains.filter(({ cancelled }) => !cancelled);
    const riding = booked.filter(
      (booking) => trains.length === 0 || trainsRidden(plan, booking, running).length > 0,
    );
    return {
      plan,
      trains: running.map(({ id, riders }) => ({ trainId: id, booked: riders, passengers: null })),
      duties: await this.crews.ofRun(reader, plan.run),
      passengers: sum(riding, ({ seats }) => seats),
      timeZone: reader.ctx.club.timeZone,
    };
  }
}
