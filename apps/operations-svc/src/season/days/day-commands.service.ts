import { Injectable } from '@nestjs/common';
import { formatDay, recordProblems, type InputOf, type OutputOf } from '@remise/contracts';
import { consistProblems } from '@remise/contracts/operations/consist';
import {
  DAY_LABELS,
  dayProblems,
  type operatingDays,
} from '@remise/contracts/operations/operating-days';
import { Store, type Context, type Reader } from '@remise/service';
import { DutyTemplateEntity } from '../../crew/duty-templates/duty-template.entity';
import { ClosingCommands } from '../../dispatch/closing/closing-commands.service';
import { idsOf } from '../../master-data/directory/lists';
import { tripStops } from '../../master-data/lines/named-lines';
import { Plans } from '../../planning/itinerary/plans.service';
import { newRun } from '../../planning/revisions/apply-blueprint';
import type { Blueprint } from '../../planning/revisions/blueprint';
import { stopsOf } from '../../planning/route/named-stops';
import { RunEntity } from '../../planning/runs/run.entity';
import { trainsOf } from '../../planning/trains/trains.rules';
import { ChangeRunner } from '../changes/change-runner.service';
import { heldRuns } from '../changes/chosen-runs';
import { Proposal } from '../changes/proposal';
import { Stocks } from '../changes/stocks.service';
import { entriesOfShuttle } from './trainset.rules';

type Trainset = InputOf<typeof operatingDays.addTrainset>;

/** What is done to a date in one step. */
@Injectable()
export class DayCommands {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly stocks: Stocks,
    private readonly runner: ChangeRunner,
    private readonly closings: ClosingCommands,
  ) {}

  addTrainset(ctx: Context, input: Trainset): Promise<{ id: string }> {
    ctx.require('runs.route:edit');
    const propose = async (reader: Reader): Promise<Proposal> => {
      const blueprint = await this.blueprintOf(reader, input);
      const stock = await this.stocks.of(reader, [blueprint]);
      const needsPath = blueprint.route.stops.some(({ manager }) => manager);
      const proposal = new Proposal(DAY_LABELS.operatingDay, ctx.language);
      proposal.add(input, () => newRun(blueprint, input.day, needsPath, stock, ctx.club.timeZone));
      return proposal;
    };
    return this.runner.carryOut(ctx, propose, {}, (_, { runs }) => runs[0] as RunEntity);
  }

  async close(
    ctx: Context,
    { day, trains }: InputOf<typeof operatingDays.close>,
  ): Promise<OutputOf<typeof operatingDays.close>> {
    const open = { day, active: true, status: ['draft', 'confirmed'] } as const;
    for (const { id } of await this.store.read(ctx).find(RunEntity, open))
      await this.closings.askAbout(ctx, id);
    return this.store.write(ctx, async (tx) => {
      const runs = await heldRuns(tx, idsOf(await tx.find(RunEntity, open)));
      const confirmed = runs.filter(({ status, active }) => active && status === 'confirmed');
      if (confirmed.length === 0) throw dayProblems.nothingToClose({ day: formatDay(day) });
      const stops = await stopsOf(tx, idsOf(confirmed));
      const owners = new Map(
        confirmed.flatMap((run) =>
          trainsOf({ run, stops: stops.filter(({ runId }) => runId === run.id) }).map(
            ({ id }) => [id, run] as const,
          ),
        ),
      );
      const stray = trains.findIndex(({ trainId }) => !owners.has(trainId));
      if (stray >= 0) throw recordProblems.unknownReference().at(`trains.${stray}.trainId`);
      for (const run of confirmed)
        await this.closings.closeIn(tx, run, {
          trains: trains.filter(({ trainId }) => owners.get(trainId) === run),
        });
      return {
        closed: confirmed.length,
        drafts: runs.flatMap(({ status, title }) => (status === 'draft' ? title : [])),
      };
    });
  }

  private async blueprintOf(reader: Reader, input: Trainset): Promise<Blueprint> {
    const { title, kind, vehicleIds, templateId, runsRound } = input;
    const fleet = await this.plans.fleetVehicles(reader.ctx, vehicleIds);
    const vehicles = vehicleIds.map((wanted, index) => {
      const vehicle = fleet.find(({ id, active }) => id === wanted && active);
      if (!vehicle) throw recordProblems.unknownReference().at(`vehicleIds.${index}`);
      if (vehicleIds.indexOf(wanted) < index)
        throw consistProblems.twice({ name: vehicle.name }).at(`vehicleIds.${index}`);
      return vehicle;
    });
    const template = templateId
      ? await reader.reference(DutyTemplateEntity, templateId, 'templateId')
      : undefined;
    const stops = await tripStops(reader, input);
    return {
      details: {
        title,
        kind,
        description: '',
        customerId: null,
        operatorId: null,
        trainNumbers: '',
      },
      route: { startTime: null, endTime: null, stops },
      consist: {
        trainCategory: 'A',
        guests: [],
        entries: entriesOfShuttle(stops, vehicles, runsRound),
      },
      crew: template?.duties.map((duty) => ({ ...duty, note: '' })) ?? [],
    };
  }
}
