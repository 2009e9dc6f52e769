import { Controller } from '@nestjs/common';
import { addToDay, startOfDay, type ById, type PayloadOf } from '@remise/contracts';
import { usage, type Amounts, type Usage } from '@remise/contracts/maintenance/meters';
import { usageRecorded } from '@remise/contracts/operations/usage';
import { Context, Handles, OnEvent, Store, Transaction, type Reader } from '@remise/service';
import { ComponentEntity } from '../components/component.entity';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { lockWorkshop } from '../workshop/lock';
import { UsageBook, less } from './usage-book';
import { RunUsageEntity } from './usage.entities';

const MONTHS = 36;

async function usageOf(reader: Reader, book: UsageBook, id: string): Promise<Usage> {
  const { today, club } = reader.ctx;
  const firstOf = (months: number): string => addToDay(`${today.slice(0, 7)}-01`, { months });
  const before = (months: number): Amounts =>
    book.totalOf(id, Date.parse(startOfDay(firstOf(months), club.timeZone)) - 1);
  const months = Array.from({ length: MONTHS }, (_, index) => index + 1 - MONTHS).map((offset) => ({
    month: firstOf(offset).slice(0, 7),
    ...less(before(offset + 1), before(offset)),
  }));
  const vehicles = await reader.find(VehicleEntity, {
    id: book.stintsOf(id).map((stint) => stint.vehicleId),
  });
  const stints = book.stintsOf(id).map((stint) => ({
    ...stint,
    ...book.during(stint),
    vehicleName: vehicles.find((vehicle) => vehicle.id === stint.vehicleId)?.name ?? '',
  }));
  return { ...book.totalOf(id), days: book.daysInUse(id), months, stints };
}

@Controller()
export class UsageController {
  constructor(private readonly store: Store) {}

  @Handles(usage.ofVehicle)
  async ofVehicle(ctx: Context, { id }: ById): Promise<Usage> {
    const reader = this.store.read(ctx);
    await reader.get(VehicleEntity, id);
    return usageOf(reader, await UsageBook.open(reader, { vehicleIds: [id] }), id);
  }

  @Handles(usage.ofComponent)
  async ofComponent(ctx: Context, { id }: ById): Promise<Usage> {
    const reader = this.store.read(ctx);
    await reader.get(ComponentEntity, id);
    return usageOf(reader, await UsageBook.open(reader, { componentIds: [id] }), id);
  }

  /** Revisions can arrive out of order. Only the highest counts, and it replaces the others. */
  @OnEvent(usageRecorded, 'usage')
  async record(tx: Transaction, run: PayloadOf<typeof usageRecorded>): Promise<void> {
    await lockWorkshop(tx);
    const known = await tx.findOne(RunUsageEntity, { runId: run.runId });
    if (known && known.revision >= run.revision) return;
    const vehicles = await tx.find(VehicleEntity, {
      id: run.vehicles.map(({ vehicleId }) => vehicleId),
    });
    const values = { ...run, vehicleIds: vehicles.map(({ id }) => id) };
    await (known ? tx.update(RunUsageEntity, known, values) : tx.insert(RunUsageEntity, values));
  }
}
