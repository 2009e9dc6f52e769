import { Controller } from '@nestjs/common';
import { recordProblems, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { logbook, type LogEntry } from '@remise/contracts/maintenance/logbook';
import {
  Context,
  Handles,
  Store,
  ifGiven,
  sql,
  type Reader,
  type Target,
  type Where,
} from '@remise/service';
import { ComponentEntity } from '../components/component.entity';
import { voidedFilter } from '../corrections/corrections';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { amendRemark } from './log';
import { LogEntryEntity } from './log-entry.entity';

function entries(
  reader: Reader,
  query: ListQuery,
  where: Where<LogEntryEntity>,
): Promise<Page<LogEntry>> {
  return reader.list(LogEntryEntity, query, {
    search: ['subject', 'place', 'remark', 'actorName'],
    sorts: { day: ['day', 'createdAt'] },
    select: { vehicleName: sql<string | null>`(SELECT name FROM vehicle WHERE id = t.vehicle_id)` },
    where,
  });
}

@Controller()
export class LogbookController {
  constructor(private readonly store: Store) {}

  @Handles(logbook.listOfVehicle)
  async listOfVehicle(
    ctx: Context,
    query: InputOf<typeof logbook.listOfVehicle>,
  ): Promise<Page<LogEntry>> {
    const reader = this.store.read(ctx);
    const { id } = await reader.get(VehicleEntity, query.vehicleId);
    return entries(
      reader,
      query,
      ifGiven({ vehicleId: id, kind: query.kind, voided: voidedFilter(query) }),
    );
  }

  @Handles(logbook.amendOfVehicle)
  amendOfVehicle(ctx: Context, input: InputOf<typeof logbook.amendOfVehicle>): Promise<LogEntry> {
    return this.amend(ctx, input, { vehicleId: input.vehicleId });
  }

  @Handles(logbook.listOfComponent)
  async listOfComponent(
    ctx: Context,
    query: InputOf<typeof logbook.listOfComponent>,
  ): Promise<Page<LogEntry>> {
    const reader = this.store.read(ctx);
    const { id } = await reader.get(ComponentEntity, query.componentId);
    return entries(
      reader,
      query,
      ifGiven({
        componentId: id,
        kind: query.kind,
        voided: voidedFilter(query),
      }),
    );
  }

  @Handles(logbook.amendOfComponent)
  amendOfComponent(
    ctx: Context,
    input: InputOf<typeof logbook.amendOfComponent>,
  ): Promise<LogEntry> {
    return this.amend(ctx, input, { componentId: input.componentId });
  }

  private amend(
    ctx: Context,
    input: Target & { remark: string },
    owner: { vehicleId: string } | { componentId: string },
  ): Promise<LogEntry> {
    return this.store.write(ctx, async (tx) => {
      if (!(await tx.findOne(LogEntryEntity, { ...owner, id: input.id })))
        throw recordProblems.notFound();
      return amendRemark(tx, await tx.load(LogEntryEntity, input), input.remark);
    });
  }
}
