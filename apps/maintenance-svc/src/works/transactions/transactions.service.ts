import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import {
  CORRECTABLE_LOG_KINDS,
  MOVE_KINDS,
  logbookProblems,
} from '@remise/contracts/maintenance/logbook';
import { ifGiven, type Context, type Target, type Transaction } from '@remise/service';
import { redateMove, voidMove } from '../../fleet/components/correct-move';
import { restoreLocations } from '../../fleet/components/places';
import { loadEntry } from '../../fleet/corrections/corrections';
import { pastDay } from '../../fleet/days/days.rules';
import { entriesOf, redateEntries, voidEntries } from '../../fleet/logbook/follow-source';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { Workshop } from '../../fleet/workshop/workshop';
import { changeEvent } from '../plans/event-targets';

/** A transaction, under the vehicle or the component in whose list it stands. */
interface Listed extends Target {
  readonly vehicleId?: string;
  readonly componentId?: string;
  readonly reason: string;
}

type Step = (tx: Transaction, entries: LogEntryEntity[], moveId: string | null) => Promise<void>;

/** Corrects and voids moves and events. Whichever of its transactions is named, all of them follow. */
@Injectable()
export class TransactionsService {
  constructor(private readonly workshop: Workshop) {}

  correct(ctx: Context, input: Listed & { day: string; time?: string }): Promise<LogEntryEntity> {
    return this.change(ctx, input, async (tx, entries, moveId) => {
      const day = pastDay(input.day, ctx.today);
      const wording = moveId ? await redateMove(tx, moveId, input) : undefined;
      await redateEntries(tx, entries, day, input.reason, wording);
      await (moveId ? restoreLocations(tx, moveId) : changeEvent(tx, input.id, { day }));
    });
  }

  void(ctx: Context, input: Listed): Promise<LogEntryEntity> {
    return this.change(ctx, input, async (tx, entries, moveId) => {
      await voidEntries(tx, entries, input.reason);
      await (moveId ? voidMove(tx, moveId) : changeEvent(tx, input.id, { voided: true }));
    });
  }

  private change(ctx: Context, listed: Listed, step: Step): Promise<LogEntryEntity> {
    const { id, vehicleId, componentId } = listed;
    return this.workshop.write(
      ctx,
      async (tx) => {
        if (!(await tx.findOne(LogEntryEntity, ifGiven({ id, vehicleId, componentId }))))
          throw recordProblems.notFound();
        const entry = await loadEntry(tx, LogEntryEntity, listed);
        const { kind, sourceId } = entry;
        if (sourceId && !CORRECTABLE_LOG_KINDS.includes(kind))
          throw logbookProblems.followsItsRecord();
        // An imported transaction has no source: it tells of something, but did nothing.
        const moveId = MOVE_KINDS.includes(kind) ? sourceId : null;
        if (moveId) ctx.require('components:edit');
        await step(tx, moveId ? await entriesOf(tx, moveId) : [entry], moveId);
      },
      (tx) => tx.get(LogEntryEntity, id),
    );
  }
}
