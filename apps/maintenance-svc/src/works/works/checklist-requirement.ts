import type { Option } from '@remise/contracts';
import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import { sql, type Reader } from '@remise/service';
import type { WorkEntity } from './work.entity';

/** The template that the work's rule requires, until a checklist from it is completed for the work. */
export async function missingChecklist(reader: Reader, work: WorkEntity): Promise<Option | null> {
  if (work.ruleId === null || work.phase === 'closed') return null;
  const [template] = await reader.query<Option>(sql`
    SELECT t.id, t.name FROM rule JOIN checklist_template t ON t.id = rule.checklist_template_id
    WHERE rule.club_id = ${reader.ctx.club.id} AND rule.id = ${work.ruleId} AND t.active AND NOT EXISTS (
      SELECT FROM checklist c
      WHERE c.club_id = t.club_id AND c.work_id = ${work.id} AND c.template_id = t.id
        AND c.active AND c.completed_at IS NOT NULL)`);
  return template ?? null;
}

export async function requireChecklist(reader: Reader, work: WorkEntity): Promise<void> {
  const missing = await missingChecklist(reader, work);
  if (missing) throw checklistProblems.required({ name: missing.name });
}
