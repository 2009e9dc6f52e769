import { isDeepStrictEqual } from 'node:util';

import { changeProblems } from '@remise/contracts/operations/run-changes';
import { RUN_ASPECTS, RUN_LABELS } from '@remise/contracts/operations/run-names';
import { runProblems } from '@remise/contracts/operations/run-problems';
import type { Context } from '@remise/service';
import { pick } from '../../master-data/directory/lists';
import type { Revision, RunContents } from '../../planning/itinerary/run-contents';
import { settled, withBlueprint, type Stock } from '../../planning/revisions/apply-blueprint';
import {
  blueprintOf,
  differingAspects,
  marksOf,
  type Blueprint,
  type Marks,
} from '../../planning/revisions/blueprint';
import type { RunEntity } from '../../planning/runs/run.entity';
import { ensureChangeable } from '../../planning/runs/runs.rules';
import { withoutDraft } from './edits.rules';
import { aspectNames } from './proposal';

const STATUS = ['active', 'status'] as const;
const PATH = ['pathState', 'paths'] as const;
const PATTERN = ['patternId', 'patternKey', 'patternMarks'] as const;
const STATE = [...STATUS, ...PATH, ...PATTERN, 'statusReason', 'overriddenFindings'] as const;

type State = Pick<RunEntity, (typeof STATE)[number]>;

/** How one run gets back to where it was. It is stored, so its fields keep their names. */
export interface StepBack {
  readonly runId: string;
  readonly day: string;
  /** Null for a run that the change has made. */
  readonly was: State | null;
  readonly became: State;
  /** The parts that the change has touched, as they were. */
  readonly parts: Partial<Blueprint>;
  readonly marks: Marks;
  readonly droppedDutyIds: string[];
}

export function stepBackOf({ before, after }: Revision, saved: RunEntity): StepBack {
  const marks = marksOf(after);
  const dropped = before?.duties.filter(
    ({ id, active }) => active && after.duties.some((duty) => duty.id === id && !duty.active),
  );
  return {
    runId: saved.id,
    day: saved.day,
    was: before ? pick(before.run, STATE) : null,
    became: pick(saved, STATE),
    parts: before ? pick(blueprintOf(before), differingAspects(marksOf(before), marks)) : {},
    marks,
    droppedDutyIds: dropped?.map(({ id }) => id) ?? [],
  };
}

const agree = (a: State, b: State, fields: readonly (keyof State)[]): boolean =>
  isDeepStrictEqual(pick(a, fields), pick(b, fields));

/** Gives back only the marks that the change has moved, since later changes may have moved others. */
function patternBefore(run: RunEntity, was: State, became: State): Partial<State> {
  if (run.patternId !== became.patternId) return {};
  if (
    was.patternId !== became.patternId ||
    !was.patternMarks ||
    !became.patternMarks ||
    !run.patternMarks
  )
    return pick(was, PATTERN);
  return {
    patternMarks: {
      ...run.patternMarks,
      ...pick(was.patternMarks, differingAspects(was.patternMarks, became.patternMarks)),
    },
  };
}

/**
 * The run without the change. What was changed since in other parts stays, and so do bookings and
 * the people on duties. A part that was changed again refuses the undo.
 */
export function undone(
  ctx: Context,
  present: RunContents,
  step: StepBack,
  stock: Stock,
  isBooked: boolean,
): RunContents {
  const { run } = present;
  const { was, became, parts, marks, droppedDutyIds } = step;
  const changedSince = (what: string): Error =>
    changeProblems.changedSince({ title: run.title, parts: what });
  const touched = RUN_ASPECTS.filter((aspect) => !was || aspect in parts);
  const changed = differingAspects(marks, marksOf(present)).filter((aspect) =>
    touched.includes(aspect),
  );
  if (run.status === 'closed') throw runProblems.closed({ title: run.title });
  if (changed.length > 0) throw changedSince(aspectNames(changed, ctx.language));
  if (!was) return withoutDraft(present, isBooked);

  const hadNewStatus = !agree(was, became, STATUS);
  if (hadNewStatus && !agree(run, became, STATUS))
    throw changedSince(RUN_LABELS.status[ctx.language]);
  if (!hadNewStatus && !run.active) throw changeProblems.inactive({ name: run.title });
  if (!hadNewStatus) ensureChangeable(run);
  // The former path was for the day and the timetable that the change has left.
  const isPathAsLeft =
    agree(run, became, PATH) && run.day === step.day && marks.route === marksOf(present).route;
  if (!isPathAsLeft && touched.length === 0 && !agree(was, became, PATH))
    throw changedSince(RUN_LABELS.path[ctx.language]);

  const duties = present.duties.map((duty) =>
    droppedDutyIds.includes(duty.id) ? { ...duty, active: true } : duty,
  );
  const after = settled(
    withBlueprint({ ...present, duties }, parts, stock),
    ctx.club.timeZone,
    present,
  );
  const status = hadNewStatus && {
    ...pick(was, [...STATUS, 'statusReason', 'overriddenFindings']),
    statusChangedBy: ctx.actor.name,
    statusChangedAt: new Date().toISOString(),
  };
  return {
    ...after,
    run: {
      ...after.run,
      ...status,
      ...(isPathAsLeft && pick(was, PATH)),
      ...patternBefore(run, was, became),
    },
  };
}
