import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import type { Checklist } from '@remise/contracts/maintenance/checklists';
import { sql, type Context, type View } from '@remise/service';
import type { ChecklistEntity } from './checklist.entities';

export const CHECKLIST_VIEW: View<Pick<Checklist, 'vehicleName' | 'workNumber'>> = {
  table: 'checklist',
  join: sql`LEFT JOIN vehicle ON vehicle.id = t.vehicle_id LEFT JOIN work ON work.id = t.work_id`,
  select: { vehicleName: sql`vehicle.name`, workNumber: sql`work.number` },
};

/** E fills in one's own checklists, and C also those that someone else started. */
export function fillable(ctx: Context, checklist: ChecklistEntity): ChecklistEntity {
  if (checklist.createdBy !== ctx.actor.accountId) ctx.require('checklists:create');
  if (checklist.completedAt) throw checklistProblems.frozen();
  return checklist;
}
