import { recordProblems } from '@remise/contracts';
import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import type { Transaction } from '@remise/service';
import { VehicleEntity } from '../fleet/vehicles/vehicle.entity';
import { WorkEntity } from '../works/works/work.entity';
import { ChecklistEntity, ChecklistTemplateEntity } from './checklist.entities';

export type NewChecklist = Pick<ChecklistEntity, 'templateId'> &
  Partial<Pick<ChecklistEntity, 'vehicleId' | 'workId' | 'runId' | 'runName'>>;

/** Every checklist is started here. One for a work is also for that work's vehicle. */
export async function startChecklist(
  tx: Transaction,
  values: NewChecklist,
): Promise<ChecklistEntity> {
  const { templateId, vehicleId, workId } = values;
  const { name, description, sections, version } = await tx.reference(
    ChecklistTemplateEntity,
    templateId,
    'templateId',
  );
  if (vehicleId) await tx.reference(VehicleEntity, vehicleId, 'vehicleId');
  const work = workId ? await tx.reference(WorkEntity, workId, 'workId') : undefined;
  if (work && !tx.ctx.can(`works.${work.phase}:view`))
    throw recordProblems.unknownReference().at('workId');
  if (vehicleId && work?.vehicleId && vehicleId !== work.vehicleId)
    throw checklistProblems.otherVehicle().at('vehicleId');
  return tx.insert(ChecklistEntity, {
    ...values,
    name,
    description,
    sections,
    templateVersion: version,
    vehicleId: work?.vehicleId ?? vehicleId,
    startedByName: tx.ctx.actor.name,
  });
}
