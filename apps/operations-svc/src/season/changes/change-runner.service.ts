import { Injectable } from '@nestjs/common';
import { formatDay } from '@remise/contracts';
import {
  UNDO_DAYS,
  changeProblems,
  type ChangePreview,
  type ChangeResult,
  type Remark,
} from '@remise/contracts/operations/run-changes';
import { refusalOn, runProblems } from '@remise/contracts/operations/run-problems';
import type { Told } from '@remise/contracts/operations/telling';
import { Store, askAhead, sql, type Context, type Reader, type Transaction } from '@remise/service';
import { ReadinessService } from '../../dispatch/readiness/readiness.service';
import { addresseesOfAll, type Audience } from '../../dispatch/telling/addressees';
import { EVERYONE, Telling, type Messages } from '../../dispatch/telling/telling.service';
import { idsOf } from '../../master-data/directory/lists';
import { digestOf } from '../../planning/revisions/blueprint';
import { Claims, type Conflict } from '../../planning/revisions/claims.service';
import { saveRevisions } from '../../planning/revisions/save-revisions';
import type { RunEntity } from '../../planning/runs/run.entity';
import { Schedule } from '../../planning/schedule/schedule.service';
import { updatePatterns } from '../patterns/stored-patterns';
import { byDay, type Proposal } from './proposal';
import { ensureMayRevise } from './revision-rights';
import { RunChangeEntity } from './run-change.entity';
import { stepBackOf } from './undo.rules';

type Propose = (reader: Reader) => Promise<Proposal>;
type Options = Messages & { readonly basis?: string; readonly reason?: string };

export interface Outcome extends Told {
  readonly proposal: Proposal;
  readonly runs: RunEntity[];
}

const basisOf = ({ revisions }: Proposal): string =>
  digestOf(
    revisions.map(({ before, after }) =>
      before ? [before.run.id, before.run.version] : [after.run.day, after.run.title],
    ),
  );

export const resultOf = (
  change: RunChangeEntity,
  { proposal, runs, told, unreachable }: Outcome,
): ChangeResult => ({
  ...change,
  runIds: idsOf(runs),
  kept: proposal.kept.toSorted(byDay),
  told,
  unreachable,
});

/** Shows a proposal, or carries it out. Both go by the same checks, so a preview holds. */
@Injectable()
export class ChangeRunner {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
    private readonly claims: Claims,
    private readonly readiness: ReadinessService,
    private readonly telling: Telling,
  ) {}

  async preview(ctx: Context, propose: Propose): Promise<ChangePreview> {
    const reader = this.store.read(ctx);
    const proposal = await propose(reader);
    const conflicts = await this.conflictsOf(reader, proposal);
    const [warnings, audiences] = await Promise.all([
      this.warningsOf(reader, proposal),
      this.audiencesOf(reader, proposal),
    ]);
    return {
      basis: basisOf(proposal),
      runs: proposal.revisions.map(({ after }) => after.run).sort(byDay),
      kept: proposal.kept.toSorted(byDay),
      conflicts: conflicts.map(({ run, problem }) => ({
        ...run,
        code: problem.code,
        text: problem.details(ctx.language).detail,
      })),
      warnings: [...proposal.obstacles, ...warnings].sort(byDay),
      needsReason: proposal.needsReason,
      addressees: addresseesOfAll(ctx, audiences),
    };
  }

  /** Carries a proposal out, and records the way back. */
  apply(ctx: Context, propose: Propose, options: Options): Promise<ChangeResult> {
    return this.carryOut(ctx, propose, options, async (tx, outcome) => {
      const { proposal, runs } = outcome;
      const days = runs.map(({ day }) => day).sort();
      const steps = proposal.revisions.map((revision, index) =>
        stepBackOf(revision, runs[index] as RunEntity),
      );
      await tx.query(sql`
        UPDATE run_change SET way_back = NULL WHERE club_id = ${ctx.club.id} AND way_back IS NOT NULL
          AND created_at < now() - make_interval(days => ${UNDO_DAYS})`);
      const values = {
        summary: proposal.summary,
        runCount: runs.length,
        firstDay: days[0],
        lastDay: days.at(-1),
      };
      return resultOf(
        await tx.insert(RunChangeEntity, { ...values, wayBack: { tell: proposal.tell, steps } }),
        outcome,
      );
    });
  }

  /** All or nothing. It is worked out once without a lock, so that the other services have answered when the lock is taken. */
  async carryOut<Result>(
    ctx: Context,
    propose: Propose,
    options: Options,
    finish: (tx: Transaction, outcome: Outcome) => Result | Promise<Result>,
  ): Promise<Result> {
    const reader = this.store.read(ctx);
    await askAhead(ctx, async () => {
      const proposal = await propose(reader);
      await Promise.all([
        this.claims.conflictsOf(reader, proposal.revisions),
        this.audiencesOf(reader, proposal),
      ]);
    });
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const proposal = await propose(tx);
      await this.ensurePossible(tx, proposal, options);
      const runs = await saveRevisions(tx, proposal.revisions);
      if (!proposal.leavesPatterns) await updatePatterns(tx, proposal.revisions);
      const known = runs.filter((_, index) => proposal.revisions[index]?.before);
      const told = proposal.tell
        ? await this.telling.tell(tx, known, EVERYONE, options)
        : { told: 0, unreachable: [] };
      return finish(tx, { proposal, runs, ...told });
    });
  }

  private async ensurePossible(
    tx: Transaction,
    proposal: Proposal,
    { basis, reason }: Options,
  ): Promise<void> {
    const [conflict] = await this.conflictsOf(tx, proposal);
    if (conflict) throw refusalOn(conflict.run.day, conflict.problem);
    if (basis && basis !== basisOf(proposal)) throw changeProblems.outdatedPreview();
    if (proposal.needsReason && !reason) throw runProblems.reasonNeeded().at('reason');
    const [kept] = proposal.kept;
    if (proposal.revisions.length === 0)
      throw changeProblems.nothingToChange({
        cause: kept && `${formatDay(kept.day)}, ${kept.title}: ${kept.text}`,
      });
  }

  private async conflictsOf(
    reader: Reader,
    { revisions, conflicts }: Proposal,
  ): Promise<Conflict[]> {
    for (const revision of revisions) ensureMayRevise(reader.ctx, revision);
    return [...conflicts, ...(await this.claims.conflictsOf(reader, revisions))].sort((a, b) =>
      byDay(a.run, b.run),
    );
  }

  private async audiencesOf(reader: Reader, { revisions, tell }: Proposal): Promise<Audience[]> {
    const known = revisions.flatMap(({ before, after }) => (before ? after : []));
    return tell
      ? this.telling.audiences(
          reader,
          known.map(({ run }) => run),
          EVERYONE,
          known,
        )
      : [];
  }

  /** A loan is a conflict already, and a new run's path is always still to be ordered. */
  private async warningsOf(reader: Reader, { revisions }: Proposal): Promise<Remark[]> {
    const were = revisions.flatMap(({ before }) => before ?? []);
    const [before, after] = await Promise.all([
      this.readiness.trainFindings(reader, were),
      this.readiness.trainFindings(
        reader,
        revisions.map((revision) => revision.after),
      ),
    ]);
    return revisions.flatMap((revision, index) => {
      const known = revision.before ? (before[were.indexOf(revision.before)] ?? []) : [];
      const { day, title } = revision.after.run;
      return (after[index] ?? [])
        .filter(
          ({ code, text }) =>
            code !== 'loan' &&
            (revision.before ?? code !== 'pathPending') &&
            !known.some((old) => old.text === text),
        )
        .map(({ text }) => ({ day, title, text }));
    });
  }
}
