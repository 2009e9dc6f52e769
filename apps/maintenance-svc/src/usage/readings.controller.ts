import { Controller } from '@nestjs/common';
import {
  defineProblems,
  formatDay,
  formatNumber,
  type InputOf,
  type Page,
} from '@remise/contracts';
import { METER_NAMES, readings, type Reading } from '@remise/contracts/maintenance/meters';
import { Context, Handles, Store, type Transaction } from '@remise/service';
import { asOf, pastDay } from '../days/days.rules';
import { log } from '../logbook/log-entry.entity';
import { settle } from '../plans/settle';
import { rowOfVehicle } from '../vehicles/of-vehicle';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { inWorkshop } from '../workshop/lock';
import { contradicting } from './ledger.rules';
import { ReadingEntity } from './usage.entities';

const problems = defineProblems('reading', {
  runsBackwards: {
    status: 422,
    de: 'Der Zähler liefe rückwärts: Am {day} stand er auf {value}. Berichtigen Sie jenen Stand, oder erfassen Sie einen neuen Zähler.',
    en: 'The meter would run backwards: on {day} it showed {value}. Correct that reading, or record a new meter.',
    fr: 'Le compteur reculerait : le {day}, il indiquait {value}. Corrigez ce relevé ou saisissez un nouveau compteur.',
  },
});

function timed({ today, club }: Context, typed?: string): Pick<ReadingEntity, 'day' | 'at'> {
  const day = pastDay(typed, today);
  return { day, at: asOf(day, club.timeZone, new Date()) };
}

/** Checks a saved reading against its neighbours, and draws the consequences. */
async function accepted(
  tx: Transaction,
  saved: ReadingEntity,
  wasNewMeter = false,
): Promise<Reading> {
  const { vehicleId, meter, day, remark } = saved;
  const all = (await tx.find(ReadingEntity, { vehicleId, meter })).map((row) => ({
    ...row,
    at: Date.parse(row.at),
  }));
  // A reading that moves to another day also changes who its old neighbours are.
  for (const reading of all.toSorted(
    (a, b) => Number(b.id === saved.id) - Number(a.id === saved.id),
  )) {
    const other = contradicting(all, reading);
    if (other)
      throw problems
        .runsBackwards({ day: formatDay(other.day), value: formatNumber(other.value) })
        .at('value');
  }
  if (saved.isNewMeter && !wasNewMeter) {
    const subject = `${METER_NAMES[meter][tx.ctx.club.language]}: ${formatNumber(saved.value)}`;
    await log(tx, { kind: 'meter-replaced', vehicleId, day, subject, remark });
  }
  await settle(tx, { vehicleIds: [vehicleId] });
  return saved;
}

@Controller()
export class ReadingsController {
  constructor(private readonly store: Store) {}

  @Handles(readings.list)
  async list(ctx: Context, query: InputOf<typeof readings.list>): Promise<Page<Reading>> {
    const reader = this.store.read(ctx);
    const { id: vehicleId } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(ReadingEntity, query, {
      search: ['remark'],
      where: { vehicleId, meter: query.meter },
      sorts: { day: ['at', 'createdAt'] },
    });
  }

  @Handles(readings.create)
  create(ctx: Context, input: InputOf<typeof readings.create>): Promise<Reading> {
    return inWorkshop(this.store, ctx, async (tx) => {
      await tx.load(VehicleEntity, { id: input.vehicleId });
      return accepted(tx, await tx.insert(ReadingEntity, { ...input, ...timed(ctx, input.day) }));
    });
  }

  @Handles(readings.correct)
  correct(ctx: Context, input: InputOf<typeof readings.correct>): Promise<Reading> {
    return inWorkshop(this.store, ctx, async (tx) => {
      const before = await rowOfVehicle(tx, ReadingEntity, input);
      const moved = input.day !== undefined && input.day !== before.day && timed(ctx, input.day);
      return accepted(
        tx,
        await tx.update(ReadingEntity, input, { ...input, ...moved }),
        before.isNewMeter,
      );
    });
  }
}
