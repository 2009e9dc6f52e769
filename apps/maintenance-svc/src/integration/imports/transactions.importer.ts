import { Day, line } from '@remise/contracts';
import { LOG_KINDS, logbook } from '@remise/contracts/maintenance/logbook';
import { formRules, required, type Importer } from '@remise/imports';
import * as z from 'zod';
import { pastDay } from '../../fleet/days/days.rules';
import { withRemark } from '../../fleet/logbook/log';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { fleetOf } from './fleet';

const { permission, input } = logbook.amendOfVehicle;

const validated = formRules(
  z.object({
    day: Day,
    kind: z.enum(LOG_KINDS),
    subject: line(1000),
    place: line(1000),
    remark: input.shape.remark,
  }),
);

/** Entries in a vehicle's record. They tell what happened, and change nothing about the vehicle. */
export const transactionsImporter: Importer<LogEntryEntity> = {
  kind: 'transactions',
  entity: LogEntryEntity,
  looksUp: [VehicleEntity],
  unique: [],
  likeness: ({ vehicleId, day, subject }) => [vehicleId, day, subject],
  apart: ['kind', 'place'],
  onlyNew: ['subject', 'place'],
  nameOf: ({ day, subject }) => `${day} ${subject}`,

  async rules(reader) {
    const { ctx } = reader;
    const { today } = ctx;
    const fleet = await fleetOf(reader);
    return {
      records: await fleet.withNames(await reader.find(LogEntryEntity, {})),
      read: (row) => ({ ...validated(row), ...fleet.named(row['vehicleName']) }),
      checkNew(entry) {
        ctx.require(permission);
        fleet.requireActive(required(entry.vehicleId, 'vehicleName'));
        const day = pastDay(required(entry.day, 'day'), today);
        return { ...entry, day, kind: entry.kind ?? 'event', actorName: ctx.actor.name };
      },
      checkChange: () => ctx.require(permission),
      update: (tx, edits) =>
        tx.updateMany(
          LogEntryEntity,
          edits.flatMap(({ before, values: { remark = before.remark } }) =>
            remark === before.remark ? [] : { before, values: withRemark(tx, before, remark) },
          ),
        ),
    };
  },

  checkRemoval: (ctx) => ctx.require(permission),
};
