import { Injectable } from '@nestjs/common';
import { defineTexts, fill, formatDay, recordProblems, type InputOf } from '@remise/contracts';
import { noticeRequested, type Contact } from '@remise/contracts/identity/notices';
import type { Told } from '@remise/contracts/operations/telling';
import { trainLabel, trainProblems, type trains } from '@remise/contracts/operations/trains';
import { Store, askAhead, type Context, type Transaction } from '@remise/service';
import { distinct, idsOf } from '../../master-data/directory/lists';
import { trainsRidden } from '../../planning/reservations/journeys.rules';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { stopsOf } from '../../planning/route/named-stops';
import { StopEntity } from '../../planning/route/stop.entity';
import { changeableRun } from '../../planning/runs/run-parts';
import { RunEntity } from '../../planning/runs/run.entity';
import { isAhead } from '../../planning/runs/runs.rules';
import { trainsOf, type RunTrain } from '../../planning/trains/trains.rules';
import { EVERYONE, Telling } from '../telling/telling.service';

const TEXTS = defineTexts({
  cancelled: {
    de: '{day}: {train} fällt aus',
    en: '{day}: {train} is cancelled',
    fr: '{day} : {train} est supprimé',
  },
  reinstated: {
    de: '{day}: {train} fährt doch',
    en: '{day}: {train} runs after all',
    fr: '{day} : {train} circule finalement',
  },
  dutyStays: {
    de: 'Ihr Dienst bei «{title}» bleibt, wie er ist.',
    en: 'Your duty on “{title}” stays as it is.',
    fr: 'Votre service pour « {title} » reste inchangé.',
  },
});

/** Takes one train out of a run, or puts it back. The run keeps its vehicles and its crew. */
@Injectable()
export class TrainCancellations {
  constructor(
    private readonly store: Store,
    private readonly telling: Telling,
  ) {}

  async set(ctx: Context, input: InputOf<typeof trains.cancel>, cancelled: boolean): Promise<Told> {
    const { runId, id, crewMessage, guestMessage } = input;
    const reader = this.store.read(ctx);
    await askAhead(ctx, async () =>
      this.telling.audiences(reader, [await reader.get(RunEntity, runId)], EVERYONE),
    );
    return this.store.write(ctx, async (tx) => {
      const before = await changeableRun(tx, { id: runId });
      const routed = { run: before, stops: await stopsOf(tx, [runId]) };
      const all = trainsOf(routed);
      const train = all.find((one) => one.id === id);
      if (!train) throw recordProblems.notFound();
      if (train.cancelled === cancelled) return { told: 0, unreachable: [] };
      if (cancelled && all.every((one) => one === train || one.cancelled))
        throw trainProblems.onlyOne();
      await tx.update(StopEntity, { id: train.stops[0]?.id ?? '' }, { trainCancelled: cancelled });
      const run = await tx.update(RunEntity, before, {});

      const booked = await tx.find(ReservationEntity, { runId });
      const only = idsOf(
        booked.filter((booking) => trainsRidden(routed, booking, [train]).length > 0),
      );
      const guests = await this.telling.tell(
        tx,
        [run],
        { crew: false, guests: true, only },
        { guestMessage },
      );
      const crew = await this.tellCrew(tx, run, { ...train, cancelled }, crewMessage);
      const missed = crew.filter(({ getsNotices }) => !getsNotices);
      return {
        told: guests.told + crew.length - missed.length,
        unreachable: [...(ctx.can('runs.crew:view') ? missed : []), ...guests.unreachable],
      };
    });
  }

  /** No duty changes, so this is news that `Telling` would not find. A draft's crew has not been told of the train. */
  private async tellCrew(
    tx: Transaction,
    run: RunEntity,
    train: RunTrain,
    message: string,
  ): Promise<Contact[]> {
    if (run.status !== 'confirmed' || !isAhead(run, new Date())) return [];
    const { language } = tx.ctx.club;
    const [audience] = await this.telling.audiences(tx, [run], EVERYONE);
    const userIds = distinct(audience?.duties.map(({ userId }) => userId) ?? []);
    const values = {
      day: formatDay(run.day),
      train: trainLabel(train, language),
      title: run.title,
    };
    if (userIds.length > 0)
      tx.emit(noticeRequested, {
        userIds,
        groupIds: [],
        roles: [],
        channel: null,
        subject: fill(TEXTS[train.cancelled ? 'cancelled' : 'reinstated'][language], values),
        text: [fill(TEXTS.dutyStays[language], values), message].filter(Boolean).join('\n\n'),
        link: `/operating-days/${run.day}`,
      });
    return userIds.flatMap((id) => audience?.contacts?.get(id) ?? []);
  }
}
