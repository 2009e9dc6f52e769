import { Injectable } from '@nestjs/common';
import { compareNames, type Done, type InputOf, type Page } from '@remise/contracts';
import { DUE_STATES, due, type DueState, type YearRow } from '@remise/contracts/maintenance/plans';
import { Context, Store, sql } from '@remise/service';
import { Workshop } from '../../fleet/workshop/workshop';
import { RuleEntity } from '../rules/rule.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { subjectsOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { IS_LIVE, PLAN_JOIN, visibleScopes } from './plan.view';
import { settle } from './settle';
import { occurrencesIn } from './year.rules';

/** Plans of one rule and vehicle that fall due together, such as its wheelsets. */
interface Batch {
  vehicleId: string;
  ruleId: string;
  expectedOn: string;
  dueOn: string | null;
  state: DueState;
  count: number;
}

function entriesOf(
  vehicle: VehicleEntity,
  batches: Batch[],
  rules: RuleEntity[],
  year: number,
  today: string,
): YearRow['entries'] {
  const yearly = { metres: vehicle.yearlyMetres, minutes: vehicle.yearlyMinutes };
  const entries = new Map<string, YearRow['entries'][number]>();
  for (const batch of batches.filter(({ vehicleId }) => vehicleId === vehicle.id)) {
    const rule = rules.find(({ id }) => id === batch.ruleId) as RuleEntity;
    for (const { day, isNext, isEstimate } of occurrencesIn(
      year,
      rule,
      { ...batch, yearly },
      today,
    )) {
      const month = Number(day.slice(5, 7));
      const entry = entries.get(`${month}/${rule.id}`) ?? {
        month,
        ruleName: rule.name,
        count: 0,
        state: 'ok',
        isEstimate,
      };
      const state = DUE_STATES.findLast(
        (name) => name === entry.state || (isNext && name === batch.state),
      );
      entries.set(`${month}/${rule.id}`, {
        ...entry,
        count: entry.count + batch.count,
        state: state ?? 'ok',
      });
    }
  }
  return [...entries.values()].sort(
    (a, b) => a.month - b.month || compareNames(a.ruleName, b.ruleName),
  );
}

/** Looks ahead at what falls due, and follows the passing of days. */
@Injectable()
export class DueService {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
  ) {}

  async year(ctx: Context, query: InputOf<typeof due.year>): Promise<Page<YearRow>> {
    const reader = this.store.read(ctx);
    const { items, total } = await reader.list(VehicleEntity, query, { search: ['name'] });
    const rules = await reader.find(RuleEntity, {});
    const batches = await reader.query<Batch>(sql`
      SELECT vehicle.id AS "vehicleId", t.rule_id AS "ruleId", t.expected_on AS "expectedOn", t.due_on AS "dueOn", t.state, count(*)
      FROM plan t ${PLAN_JOIN}
      WHERE t.club_id = ${ctx.club.id} AND t.active AND ${IS_LIVE} AND rule.scope = ANY(${visibleScopes(reader)})
        AND vehicle.id = ANY(${items.map(({ id }) => id)}) AND t.expected_on <= ${`${query.year}-12-31`}
      GROUP BY 1, 2, 3, 4, 5`);
    const rows = items.map((vehicle) => ({
      vehicleId: vehicle.id,
      vehicleName: vehicle.name,
      entries: entriesOf(vehicle, batches, rules, query.year, ctx.today),
    }));
    return { items: rows, total };
  }

  /** Every change settles what it touches, so only the passing of a day is left to catch up with. */
  async check(ctx: Context): Promise<Done> {
    const stale = sql`t.assessed_on IS DISTINCT FROM ${ctx.today}`;
    if (await this.store.read(ctx).findOne(PlanEntity, stale))
      await this.workshop.write(ctx, async (tx) => {
        const plans = await tx.find(PlanEntity, stale);
        // All vehicles, since the year's usage of those that only carry planned components moves on too.
        const vehicleIds = (await tx.find(VehicleEntity, {})).map(({ id }) => id);
        if (plans.length > 0) await settle(tx, { ...subjectsOf(plans), vehicleIds });
      });
    return {};
  }
}
