import { Injectable } from '@nestjs/common';
import { defineTexts, formatDay, formatNumber, type InputOf } from '@remise/contracts';
import { METER_NAMES, readings, type Reading } from '@remise/contracts/maintenance/meters';
import { readingProblems } from '@remise/contracts/maintenance/reading-problems';
import { Context, type Transaction } from '@remise/service';
import { asCorrected, asVoided, loadEntry, type Wording } from '../corrections/corrections';
import { asOf, pastDay } from '../days/days.rules';
import { entriesOf, voidEntries } from '../logbook/follow-source';
import { log } from '../logbook/log';
import { rowOfVehicle } from '../vehicles/of-vehicle';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { Workshop } from '../workshop/workshop';
import { contradicting } from './ledger.rules';
import { ReadingEntity } from './usage.entities';

const TEXTS = defineTexts({
  yes: { de: 'ja', en: 'yes', fr: 'oui' },
  no: { de: 'nein', en: 'no', fr: 'non' },
});

function timed({ today, club }: Context, typed?: string): Pick<ReadingEntity, 'day' | 'at'> {
  const day = pastDay(typed, today);
  return { day, at: asOf(day, club.timeZone, new Date()) };
}

const wordingOf = (
  { language }: Context['club'],
  { day, value, meter, isNewMeter, remark }: ReadingEntity,
  vehicle: VehicleEntity,
): Wording => ({
  day: formatDay(day),
  value: formatNumber(value),
  meter: METER_NAMES[meter][language],
  isNewMeter: (isNewMeter ? TEXTS.yes : TEXTS.no)[language],
  vehicle: vehicle.name,
  remark,
});

/** A reading that changes or goes also changes who its neighbours are, so all are checked. */
async function checkMeter(tx: Transaction, { id, vehicleId, meter }: ReadingEntity): Promise<void> {
  const all = (await tx.find(ReadingEntity, { vehicleId, meter, voided: false })).map((row) => ({
    ...row,
    at: Date.parse(row.at),
  }));
  for (const reading of all.toSorted((a, b) => Number(b.id === id) - Number(a.id === id))) {
    const other = contradicting(all, reading);
    if (other)
      throw readingProblems
        .runsBackwards({ day: formatDay(other.day), value: formatNumber(other.value) })
        .at('value');
  }
}

/** Checks a saved reading against its neighbours, and logs a new meter. */
async function accepted(tx: Transaction, saved: ReadingEntity, before = saved): Promise<Reading> {
  const { id: sourceId, vehicleId, meter, day, remark, corrections } = saved;
  for (const reading of new Set([saved, before])) await checkMeter(tx, reading);
  if (saved === before || corrections.length > before.corrections.length) {
    await voidEntries(tx, await entriesOf(tx, sourceId), corrections.at(-1)?.reason ?? '');
    const subject = `${METER_NAMES[meter][tx.ctx.club.language]}: ${formatNumber(saved.value)}`;
    if (saved.isNewMeter && !saved.voided)
      await log(tx, { kind: 'meter-replaced', sourceId, vehicleId, day, subject, remark });
  }
  return saved;
}

/** Records, corrects and voids meter readings. */
@Injectable()
export class ReadingsService {
  constructor(private readonly workshop: Workshop) {}

  create(ctx: Context, input: InputOf<typeof readings.create>): Promise<Reading> {
    return this.workshop.write(ctx, async (tx) => {
      await tx.load(VehicleEntity, { id: input.vehicleId });
      return accepted(tx, await tx.insert(ReadingEntity, { ...input, ...timed(ctx, input.day) }));
    });
  }

  correct(ctx: Context, input: InputOf<typeof readings.correct>): Promise<Reading> {
    return this.workshop.write(ctx, async (tx) => {
      await rowOfVehicle(tx, ReadingEntity, input);
      const before = await loadEntry(tx, ReadingEntity, input);
      const from = await tx.get(VehicleEntity, before.vehicleId);
      const { toVehicleId = from.id } = input;
      const to =
        toVehicleId === from.id
          ? from
          : await tx.reference(VehicleEntity, toVehicleId, 'toVehicleId');
      const moved = input.day !== undefined && input.day !== before.day && timed(ctx, input.day);
      const after = { ...before, ...input, ...moved, vehicleId: to.id };
      const wordings = [wordingOf(ctx.club, before, from), wordingOf(ctx.club, after, to)] as const;
      const marks = asCorrected(ctx, before, wordings, input.reason);
      return accepted(tx, await tx.update(ReadingEntity, before, { ...after, ...marks }), before);
    });
  }

  void(ctx: Context, input: InputOf<typeof readings.void>): Promise<Reading> {
    return this.workshop.write(ctx, async (tx) => {
      await rowOfVehicle(tx, ReadingEntity, input);
      const before = await loadEntry(tx, ReadingEntity, input);
      const voided = await tx.update(ReadingEntity, before, asVoided(ctx, before, input.reason));
      return accepted(tx, voided, before);
    });
  }
}
