import { defineTexts, fillEach, formatDay, type Text, type TextValues } from '@remise/contracts';
import { noticeRequested } from '@remise/contracts/identity/notices';
import { actionProblems } from '@remise/contracts/maintenance/action-problems';
import type { ActionKind } from '@remise/contracts/maintenance/actions';
import type { EntityClass, SharedRecord, Transaction } from '@remise/service';
import { ChecklistTemplateEntity } from '../../checklists/checklist.entities';
import { startChecklist } from '../../checklists/start-checklist';
import { completeWork } from '../../works/plans/advance';
import { WorkStatusEntity } from '../../works/statuses/work-status.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { openWorks } from '../../works/works/open-works';
import { recordStep } from '../../works/works/steps';
import { getWork, loadWork } from '../../works/works/work-access';
import { WorkEntity } from '../../works/works/work.entity';
import { checkPhase } from '../../works/works/works.rules';
import { ActionEntity } from './action.entity';
import { rightsFor, withValues } from './actions.rules';

const RESULTS = defineTexts({
  notify: {
    de: '«{subject}» zum Versand übergeben.',
    en: '“{subject}” handed over for sending.',
    fr: '« {subject} » transmis pour l’envoi.',
  },
  openWork: {
    de: 'Arbeit Nr. {number} eröffnet.',
    en: 'Work no. {number} opened.',
    fr: 'Travail n° {number} ouvert.',
  },
  startChecklist: {
    de: 'Checkliste «{name}» begonnen.',
    en: 'Checklist “{name}” started.',
    fr: 'Check-list « {name} » commencée.',
  },
  setStatus: {
    de: 'Arbeit Nr. {number} hat den Status «{name}».',
    en: 'Work no. {number} has the status “{name}”.',
    fr: 'Le travail n° {number} a le statut « {name} ».',
  },
});

/** The appointment for which an action runs, on one of its days. */
export interface Occasion {
  readonly title: string;
  readonly description: string;
  readonly day: string;
  readonly time: string | null;
  readonly actionId: string | null;
  readonly vehicleId: string | null;
  readonly workId: string | null;
}

export interface Effect {
  readonly result: Text;
  readonly link: string;
}

/** What was there when the appointment was made may have been deactivated since. */
async function stillActive<E extends SharedRecord & { name: string }>(
  tx: Transaction,
  entity: EntityClass<E>,
  id: string | null,
): Promise<E> {
  if (!id) throw actionProblems.incomplete();
  const record = await tx.get(entity, id);
  if (!record.active) throw actionProblems.inactive({ name: record.name });
  return record;
}

type Step = (
  tx: Transaction,
  action: ActionEntity,
  occasion: Occasion,
) => Promise<TextValues & { link: string }>;

const STEPS: Record<ActionKind, Step> = {
  notify(tx, action) {
    tx.emit(noticeRequested, { ...action, link: '/appointments' });
    return Promise.resolve({ subject: action.subject, link: '' });
  },

  async openWork(tx, { subject: title, text: description, blocking }, { vehicleId }) {
    const [work] = await openWorks(tx, [{ kind: 'job', title, description, vehicleId, blocking }]);
    const { id, number } = work as WorkEntity;
    return { number, link: `/works/open/${id}` };
  },

  async startChecklist(tx, action, { vehicleId, workId }) {
    const { id: templateId } = await stillActive(
      tx,
      ChecklistTemplateEntity,
      action.checklistTemplateId,
    );
    const { id, name } = await startChecklist(tx, { templateId, vehicleId, workId });
    return { name, link: `/checklist/${id}` };
  },

  /** A status for closed works closes the work. Any other must be of the work's present phase. */
  async setStatus(tx, action, { title: remark, workId }) {
    const status = await stillActive(tx, WorkStatusEntity, action.statusId);
    if (!workId) throw actionProblems.incomplete();
    const { active, title } = await getWork(tx, workId);
    if (!active) throw actionProblems.inactive({ name: title });
    const work = await loadWork(tx, { id: workId });
    if (status.phase === 'closed' && work.phase !== 'closed') {
      await completeWork(tx, work, { doneOn: tx.ctx.today, status, remark });
    } else {
      checkPhase(work, status.phase);
      await recordStep(tx, [work], 'status', { remark, statusName: status.name });
      await tx.update(WorkEntity, work, { statusId: status.id });
    }
    return { number: work.number, name: status.name, link: `/works/${status.phase}/${work.id}` };
  },
};

/** Does what the action says, as the transaction's actor, who must hold the workshop's lock. */
export async function perform(tx: Transaction, occasion: Occasion): Promise<Effect> {
  const action = await stillActive(tx, ActionEntity, occasion.actionId);
  for (const right of rightsFor(action)) tx.ctx.require(right);
  const { title, description, day, time, vehicleId } = occasion;
  const vehicle = vehicleId ? (await stillActive(tx, VehicleEntity, vehicleId)).name : '';
  const values = { title, description, day: formatDay(day), time: time ?? '', vehicle };
  const subject =
    withValues(action.subject, values).replace(/\s+/g, ' ').trim().slice(0, 200) || title;
  const text = withValues(action.text, values).slice(0, 4000) || description;
  const made = await STEPS[action.kind](tx, { ...action, subject, text }, occasion);
  return { result: fillEach(RESULTS[action.kind], made), link: made.link };
}
