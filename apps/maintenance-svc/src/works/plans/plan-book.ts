import { dayOf, endOfDay } from '@remise/contracts';
import type { DuePoint } from '@remise/contracts/maintenance/plans';
import { sql, type Reader } from '@remise/service';
import { momentOn } from '../../fleet/days/days.rules';
import { RuleEntity } from '../rules/rule.entity';
import { UsageBook } from '../../fleet/usage/usage-book';
import { assess, isSamePoint, type Assessment } from './due.rules';
import { subjectIdOf, subjectsOf } from './plan-subjects';
import { type PlanEntity } from './plan.entity';
import {
  standingOf,
  type Completed,
  type PlanFacts,
  type Restatement,
  type Standing,
} from './standing.rules';

interface CompletionRow extends DuePoint {
  readonly id: string;
  readonly planId: string;
  readonly doneOn: string;
  readonly doneAt: string | null;
}

export type Outcome = Assessment & Pick<Standing, 'lastDoneOn' | 'answered'>;

export const keptPointOf = ({ restatements }: PlanEntity): Restatement | undefined =>
  restatements.find(({ isUnchecked }) => isUnchecked);

/** All that some plans' due points follow from: their rules, their completions and their usage. */
export class PlanBook {
  private constructor(
    private readonly reader: Reader,
    readonly usage: UsageBook,
    private readonly rules: ReadonlyMap<string, RuleEntity>,
    private readonly completions: ReadonlyMap<string, (Completed & DuePoint)[]>,
  ) {}

  static async open(
    reader: Reader,
    plans: readonly PlanEntity[],
    usage?: UsageBook,
  ): Promise<PlanBook> {
    const { id: club, timeZone } = reader.ctx.club;
    const rules = await reader.find(RuleEntity, {});
    const completions = new Map(
      plans.map(({ id }): [string, (Completed & DuePoint)[]] => [id, []]),
    );
    for (const row of await reader.query<CompletionRow>(sql`
      SELECT id, plan_id AS "planId", done_on AS "doneOn", done_at AS "doneAt",
        due_on AS "dueOn", due_metres AS "dueMetres", due_minutes AS "dueMinutes"
      FROM work WHERE club_id = ${club} AND plan_id = ANY(${[...completions.keys()]})
        AND active AND phase = 'closed' AND NOT withdrawn ORDER BY number`))
      completions
        .get(row.planId)
        ?.push({ ...row, on: row.doneOn, at: momentOn(row.doneOn, row.doneAt, timeZone) });
    return new PlanBook(
      reader,
      usage ?? (await UsageBook.open(reader, subjectsOf(plans))),
      new Map(rules.map((rule) => [rule.id, rule])),
      completions,
    );
  }

  ruleOf({ ruleId }: PlanEntity): RuleEntity {
    return this.rules.get(ruleId) as RuleEntity;
  }

  completionsOf({ id }: PlanEntity): readonly (Completed & DuePoint)[] {
    return this.completions.get(id) ?? [];
  }

  /** How a plan stands now. */
  assess(plan: PlanEntity): Outcome {
    return this.outcome(plan, this.factsOf(plan), this.reader.ctx.today, Infinity);
  }

  /** How it would stand without the point that was kept for it at an upgrade. */
  recompute(plan: PlanEntity): Outcome {
    return this.assess({
      ...plan,
      restatements: plan.restatements.filter(({ isUnchecked }) => !isUnchecked),
    });
  }

  /** Whether the point that was kept for it at an upgrade needs a person's decision. */
  isToCheck(plan: PlanEntity): boolean {
    const kept = keptPointOf(plan);
    if (!kept) return false;
    return Boolean(kept.doubtfulWorkId) || !isSamePoint(this.assess(plan), this.recompute(plan));
  }

  /** How it stood at the end of a day; null if nothing says what was due then. */
  assessOn(plan: PlanEntity, day: string): Outcome | null {
    const { today, club } = this.reader.ctx;
    if (day === today) return this.assess(plan);
    const facts = this.factsOf(plan);
    const completions = facts.completions.filter(({ on }) => on <= day);
    const later = new Set(facts.completions.filter(({ on }) => on > day).map(({ id }) => id));
    const restatements = facts.restatements.map((restatement) =>
      restatement.workIds.some((id) => later.has(id)) ||
      (restatement.values.lastDoneOn ?? day) > day
        ? { ...restatement, values: {} }
        : restatement,
    );
    const moment = Date.parse(endOfDay(day, club.timeZone));
    const outcome = this.outcome(plan, { ...facts, completions, restatements }, day, moment);
    const { lastDoneOn, dueOn } = outcome;
    const isKnown =
      dayOf(plan.createdAt, club.timeZone) <= day ||
      lastDoneOn !== null ||
      (dueOn !== null && dueOn <= day);
    return isKnown && (lastDoneOn ?? day) <= day ? outcome : null;
  }

  private factsOf(plan: PlanEntity): PlanFacts {
    const id = subjectIdOf(plan);
    return {
      rule: this.ruleOf(plan),
      start: { ...plan, lastDoneOn: plan.startDoneOn, statedAt: plan.createdAt },
      // Those that a migration wrote spell their moments as PostgreSQL does.
      restatements: plan.restatements.map(({ at, values, ...rest }) => ({
        ...rest,
        at: new Date(at).toISOString(),
        values: {
          ...values,
          ...(values.countedFrom && { countedFrom: new Date(values.countedFrom).toISOString() }),
        },
      })),
      completions: this.completionsOf(plan),
      usageAt: (moment) => this.usage.totalOf(id, Date.parse(moment)),
      isKnownAt: (key, moment) => this.usage.isKnownAt(id, key, Date.parse(moment)),
    };
  }

  private outcome(plan: PlanEntity, facts: PlanFacts, day: string, moment: number): Outcome {
    const id = subjectIdOf(plan);
    const standing = standingOf(facts);
    const usage = {
      atStart: facts.usageAt(standing.countedFrom),
      now: this.usage.totalOf(id, moment),
      yearly: this.usage.yearlyOf(id, Date.now()),
    };
    const { lastDoneOn, answered } = standing;
    return { ...assess(facts.rule, standing, usage, day), lastDoneOn, answered };
  }
}
