import { Injectable } from '@nestjs/common';
import { recordProblems, type InputOf } from '@remise/contracts';
import {
  CHANGE_RIGHTS,
  TOLD_CHANGES,
  CHANGE_NAMES,
  changeProblems,
  type ChangeKind,
  type runChanges,
} from '@remise/contracts/operations/run-changes';
import { PATH_STATE_NAMES } from '@remise/contracts/operations/run-names';
import type { Reader } from '@remise/service';
import {
  ReadinessService,
  obstaclesOf,
  visibleTo,
} from '../../dispatch/readiness/readiness.service';
import { idsOf } from '../../master-data/directory/lists';
import { Plans } from '../../planning/itinerary/plans.service';
import { contentsOf, type RunContents } from '../../planning/itinerary/run-contents';
import { ensureChangeable, transition } from '../../planning/runs/runs.rules';
import { DayPatterns } from '../patterns/day-patterns.service';
import { asPatternChange } from '../patterns/pattern.rules';
import { bookedAmong, leftAlone, namedRuns, siblingsOf, whollyChosen } from './chosen-runs';
import { shiftedBy, withPathState, withReplacement, withoutDraft } from './edits.rules';
import { Proposal, type KeptBecause } from './proposal';
import { titled } from './summaries.rules';

export type Wish = InputOf<typeof runChanges.apply>;
type Edit = (before: RunContents) => RunContents | KeptBecause;

function kindsIn({ shiftMinutes, replaceVehicle, pathState, command }: Wish): ChangeKind[] {
  return [
    shiftMinutes ? 'shift' : undefined,
    replaceVehicle && 'replace',
    pathState && 'path',
    command,
  ].filter(Boolean) as ChangeKind[];
}

/** Works out what a wish means for each run. */
@Injectable()
export class ChangeProposals {
  constructor(
    private readonly plans: Plans,
    private readonly readiness: ReadinessService,
    private readonly patterns: DayPatterns,
  ) {}

  async of(reader: Reader, wish: Wish): Promise<Proposal> {
    const { ctx } = reader;
    const [kind, ...more] = kindsIn(wish);
    const right = kind && CHANGE_RIGHTS[kind];
    if (right) ctx.require(right);
    const chosen = await namedRuns(reader, wish.runIds);
    if (!kind || more.length > 0) throw changeProblems.oneChange().at('shiftMinutes');
    const proposal = new Proposal(CHANGE_NAMES[kind], ctx.language);
    proposal.tell = wish.tell ?? TOLD_CHANGES.includes(kind);

    // A run that was chosen by itself refuses the change. One among a pattern's days is passed by.
    const isWide = wish.scope !== 'day';
    const runs = [...chosen, ...(await siblingsOf(reader, chosen, wish.scope))].filter((run) => {
      const reason = isWide ? leftAlone(run) : undefined;
      const stays = reason !== undefined && !(reason === 'over' && chosen.includes(run));
      if (stays) proposal.keep(run, reason);
      return !stays;
    });
    const all = await contentsOf(reader, runs);
    if (kind === 'spread') return this.patterns.spread(reader, proposal, chosen, all, wish.scope);
    if (kind === 'reset') return this.patterns.reset(reader, proposal, all);

    const edit = await this.editOf(reader, proposal, wish, all);
    const whole = isWide ? undefined : await whollyChosen(reader, chosen);
    for (const before of all)
      proposal.revise(before, () => {
        if (kind === 'cancel' && before.run.status === 'cancelled') return 'alreadySo';
        ensureChangeable(before.run);
        const after = edit(before);
        const isPatternWide = whole?.has(before.run.patternKey) ?? true;
        return isPatternWide && typeof after !== 'string'
          ? asPatternChange(proposal, before, after)
          : after;
      });
    return proposal;
  }

  private async editOf(
    reader: Reader,
    proposal: Proposal,
    wish: Wish,
    all: RunContents[],
  ): Promise<Edit> {
    const { ctx } = reader;
    const { shiftMinutes, replaceVehicle, pathState, manager, command, reason } = wish;
    if (shiftMinutes) {
      proposal.summary = titled(
        'shift',
        `${shiftMinutes > 0 ? '+' : '−'}${Math.abs(shiftMinutes)} min`,
      );
      return (before) => shiftedBy(before, shiftMinutes, ctx.club.timeZone);
    }
    if (pathState) {
      proposal.summary = titled('path', PATH_STATE_NAMES[pathState]);
      return (before) => withPathState(before, pathState, manager);
    }
    if (replaceVehicle) return this.replacement(reader, proposal, replaceVehicle, all);
    if (command === 'confirm') return this.confirmation(reader, proposal, reason, all);
    if (command === 'cancel')
      return (before) => ({
        ...before,
        run: {
          ...before.run,
          ...transition(before.run, 'cancel', ctx.actor.name, new Date()),
          statusReason: reason,
        },
      });
    const booked = await bookedAmong(reader, idsOf(all.map(({ run }) => run)));
    return (before) => withoutDraft(before, booked.has(before.run.id));
  }

  private async replacement(
    { ctx }: Reader,
    proposal: Proposal,
    { fromId, toId }: NonNullable<Wish['replaceVehicle']>,
    all: RunContents[],
  ): Promise<Edit> {
    const fleet = await this.plans.fleetVehicles(ctx, [fromId, toId]);
    const from = [...fleet, ...all.flatMap(({ guests }) => guests)].find(({ id }) => id === fromId);
    const to = fleet.find(({ id, active }) => id === toId && active);
    if (!from) throw recordProblems.unknownReference().at('replaceVehicle.fromId');
    if (!to) throw recordProblems.unknownReference().at('replaceVehicle.toId');
    proposal.summary = titled('replace', `${from.name} → ${to.name}`);
    return (before) => withReplacement(before, fromId, { ...to, guest: false });
  }

  /** Only a run that is not ready keeps the reason. */
  private async confirmation(
    reader: Reader,
    proposal: Proposal,
    reason: string,
    all: RunContents[],
  ): Promise<Edit> {
    const { ctx } = reader;
    const drafts = all.flatMap(({ run }) => (run.status === 'draft' ? run : []));
    const assessments = new Map(
      (await this.readiness.assess(reader, drafts)).map((one) => [one.plan.run.id, one]),
    );
    return (before) => {
      const { run } = before;
      const assessment = assessments.get(run.id);
      if (!assessment) return 'alreadySo';
      const isReady = assessment.readiness.verdict === 'ready';
      proposal.needsReason ||= !isReady;
      for (const { blocking, text } of visibleTo(ctx, assessment.readiness).findings)
        if (blocking) proposal.obstacles.push({ day: run.day, title: run.title, text });
      const values = {
        statusReason: isReady ? '' : reason,
        overriddenFindings: obstaclesOf(assessment),
      };
      return {
        ...before,
        run: { ...run, ...transition(run, 'confirm', ctx.actor.name, new Date()), ...values },
      };
    };
  }
}
