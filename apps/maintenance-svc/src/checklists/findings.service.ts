import { Injectable } from '@nestjs/common';
import type { InputOf, Language } from '@remise/contracts';
import {
  formatLimits,
  isFinding,
  type Entry,
} from '@remise/contracts/maintenance/checklist-answers';
import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { Context, viewed } from '@remise/service';
import { VehicleEntity } from '../fleet/vehicles/vehicle.entity';
import { Workshop } from '../fleet/workshop/workshop';
import { openWorks } from '../works/works/open-works';
import type { WorkEntity } from '../works/works/work.entity';
import { formatAnswer } from './checklist-paper';
import { ChecklistEntity } from './checklist.entities';
import { CHECKLIST_VIEW } from './checklist.view';
import { entryAt } from './checklists.rules';

function describe(checklistName: string, entry: Entry, language: Language): string {
  const limits = entry.kind === 'measurement' ? ` (${formatLimits(entry)})` : '';
  const answer = `${entry.label}: ${formatAnswer(entry, language)}${limits}`;
  return [`${checklistName}, ${entry.number}`, answer, entry.answer.note].join('\n').trim();
}

/** Opens a defect for a checklist's finding. */
@Injectable()
export class FindingsService {
  constructor(private readonly workshop: Workshop) {}

  /** Also after completion: whoever filled the list in may not be allowed to report defects. */
  openDefect(ctx: Context, input: InputOf<typeof checklists.openDefect>): Promise<Checklist> {
    ctx.require('checklists:view');
    const { id, point, severity, blocking } = input;
    return this.workshop.write(ctx, async (tx) => {
      const checklist = await tx.load(ChecklistEntity, { id });
      const entry = entryAt(checklist, point);
      if (!isFinding(entry)) throw checklistProblems.noFinding({ point });
      const earlier = checklist.defects.find((defect) => defect.point === point);
      if (earlier) throw checklistProblems.defectExists({ number: earlier.workNumber });

      const vehicleId = input.vehicleId ?? checklist.vehicleId;
      if (!vehicleId) throw checklistProblems.needsVehicle().at('vehicleId');
      await tx.reference(VehicleEntity, vehicleId, 'vehicleId');
      const title = input.title ?? entry.label;
      const description = describe(checklist.name, entry, ctx.club.language);
      const [work] = await openWorks(tx, [
        { kind: 'defect', title, description, vehicleId, severity, blocking },
      ]);
      const { id: workId, number: workNumber } = work as WorkEntity;
      const defects = [...checklist.defects, { point, workId, workNumber }];
      return viewed(tx, CHECKLIST_VIEW, await tx.update(ChecklistEntity, checklist, { defects }));
    });
  }
}
