import { Day, prose } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/data/import-problems';
import {
  PHASES,
  WORK_KINDS,
  workflow,
  works,
  type Phase,
} from '@remise/contracts/maintenance/works';
import { formRules, requireRemovable, required, type Importer } from '@remise/imports';
import type { Values } from '@remise/service';
import * as z from 'zod';
import { checkPeriod, pastDay } from '../../fleet/days/days.rules';
import { takeOverWorks, type NewWork } from '../../works/works/open-works';
import { recordStep } from '../../works/works/steps';
import { requireRightToUnblock } from '../../works/works/work-access';
import { WorkEntity } from '../../works/works/work.entity';
import { lockWorkshop } from '../../fleet/workshop/lock';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { fleetOf } from './fleet';

const validated = formRules(
  works.createPlanned.input.extend({
    kind: z.enum(WORK_KINDS),
    phase: z.enum(PHASES),
    doneOn: Day,
    result: prose(),
  }),
);

const FORMS = { open: works.updateOpen, planned: works.updatePlanned };

function phaseOf({ phase, doneOn, plannedFrom, plannedTo, vehicleId }: Values<WorkEntity>): Phase {
  if (doneOn) return 'closed';
  return phase ?? (plannedFrom || plannedTo || !vehicleId ? 'planned' : 'open');
}

/** Closed works come in as history: they move no due point and write no transaction. */
export const worksImporter: Importer<WorkEntity> = {
  kind: 'works',
  entity: WorkEntity,
  looksUp: [VehicleEntity],
  lock: lockWorkshop,
  unique: [],
  likeness: ({ title, vehicleId, doneOn }) => [title, vehicleId, doneOn],
  onlyNew: ['kind'],
  nameOf: ({ number, title }) => `${number} ${title}`,

  async rules(reader) {
    const { ctx } = reader;
    const { today } = ctx;
    const fleet = await fleetOf(reader);
    return {
      records: await fleet.withNames(await reader.find(WorkEntity, {})),
      read(row) {
        const work = { ...validated(row), ...fleet.named(row['vehicleName']) };
        return work.doneOn ? { ...work, phase: 'closed' } : work;
      },
      checkNew(work) {
        const phase = phaseOf(work);
        ctx.require((phase === 'open' ? works.reportDefect : works.createPlanned).permission);
        required(work.title, 'title');
        if (phase === 'open') required(work.vehicleId, 'vehicleName');
        if (work.vehicleId) fleet.requireActive(work.vehicleId);
        checkPeriod(work.plannedFrom, work.plannedTo, 'plannedTo');
        // Only a maintenance plan opens a work of the kind `rule`.
        const kind = work.kind === 'defect' || (!work.kind && phase === 'open') ? 'defect' : 'job';
        if (phase !== 'closed') return { ...work, phase, kind };
        ctx.require(workflow.close.permission);
        const doneOn = pastDay(required(work.doneOn, 'doneOn'), today, 'doneOn');
        return { ...work, phase, kind, doneOn, progress: 100, closedByName: ctx.actor.name };
      },
      checkChange(before, changes) {
        const form = before.phase === 'closed' ? undefined : FORMS[before.phase];
        const fixed = Object.keys(changes).find((field) => !form || !(field in form.input.shape));
        if (fixed || !form) throw rowProblems.workflowOnly().at(fixed ?? 'phase');
        ctx.require(form.permission);
        if (before.blocking && changes.blocking === false) requireRightToUnblock(ctx);
        const { plannedFrom, plannedTo } = { ...before, ...changes };
        checkPeriod(plannedFrom, plannedTo, 'plannedTo');
      },
      insert: (tx, list) => takeOverWorks(tx, list as NewWork[]),
      async update(tx, edits) {
        for (const blocking of [true, false]) {
          const concerned = edits.filter(({ values }) => values.blocking === blocking);
          await recordStep(
            tx,
            concerned.map(({ before }) => before),
            blocking ? 'blocked' : 'unblocked',
          );
        }
        await tx.updateMany(
          WorkEntity,
          edits.map(({ before, values }) => {
            const blockedByEvent = values.blocking === undefined && before.blockedByEvent;
            return { before, values: { ...values, blockedByEvent } };
          }),
        );
      },
    };
  },

  // Closed works have no D of their own; an imported one was created as a job.
  checkRemoval(ctx, work) {
    if (work.blocking && work.phase !== 'closed') requireRightToUnblock(ctx);
    requireRemovable(
      ctx,
      work.phase === 'open' ? 'works.open:delete' : 'works.planned:delete',
      work,
    );
  },
};
