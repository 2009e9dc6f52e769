import { UNDO_DAYS, changeProblems } from '@remise/contracts/operations/run-changes';
import { sql, type Reader } from '@remise/service';
import { contentsOf } from '../../planning/itinerary/run-contents';
import { bookedAmong, heldRuns } from './chosen-runs';
import { Proposal } from './proposal';
import { RunChangeEntity } from './run-change.entity';
import type { Stocks } from './stocks.service';
import { undone, type StepBack } from './undo.rules';

/** Whoever was told of the change is told that it is taken back. */
export async function undoProposal(reader: Reader, stocks: Stocks, id: string): Promise<Proposal> {
  const { ctx } = reader;
  const change = await reader.get(RunChangeEntity, id);
  if (change.undoneAt) throw changeProblems.undone();
  const [stored] = await reader.query<Pick<RunChangeEntity, 'wayBack'>>(sql`
    SELECT way_back AS "wayBack" FROM run_change WHERE club_id = ${ctx.club.id} AND id = ${id}
      AND created_at >= now() - make_interval(days => ${UNDO_DAYS})`);
  if (!stored?.wayBack) throw changeProblems.tooOld({ days: UNDO_DAYS });

  const steps = new Map(stored.wayBack.steps.map((step) => [step.runId, step]));
  const runIds = [...steps.keys()];
  const all = await contentsOf(reader, await heldRuns(reader, runIds));
  const booked = await bookedAmong(reader, runIds);
  const stock = await stocks.of(
    reader,
    stored.wayBack.steps.map(({ parts }) => parts),
  );
  const proposal = new Proposal(change.summary, ctx.language);
  proposal.tell = stored.wayBack.tell;
  for (const present of all) {
    const step = steps.get(present.run.id) as StepBack;
    proposal.revise(present, () =>
      !step.was && !present.run.active
        ? 'alreadySo'
        : undone(ctx, present, step, stock, booked.has(step.runId)),
    );
  }
  return proposal;
}
