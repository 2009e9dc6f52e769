import {
  DEFAULT_TIME_ZONE,
  addToDay,
  dayOf,
  type ApiClient,
  type RequestOf,
} from '@remise/contracts';
import { availability } from '@remise/contracts/maintenance/availability';
import { components, type Component } from '@remise/contracts/maintenance/components';
import { readings, type Reading } from '@remise/contracts/maintenance/meters';
import { due, plans, type Plan, type PlanStart } from '@remise/contracts/maintenance/plans';
import { rules, type Rule, type Scope } from '@remise/contracts/maintenance/rules';
import { vehicles, type Vehicle } from '@remise/contracts/maintenance/vehicles';
import { works, type Work } from '@remise/contracts/maintenance/works';

export const daysAgo = (days: number): string =>
  addToDay(dayOf(new Date(), DEFAULT_TIME_ZONE), { days: -days });

export const targetOf = ({
  id,
  version,
}: {
  id: string;
  version: number;
}): { id: string; version: number } => ({ id, version });

type RuleValues = Partial<RequestOf<typeof rules.vehicle.create>>;

/** Builds what tests of the workshop need, through the API. Names are numbered, so they never clash. */
export class Workshop {
  private count = 0;

  constructor(readonly api: ApiClient) {}

  vehicle(values: Partial<RequestOf<typeof vehicles.create>> = {}): Promise<Vehicle> {
    return this.api.call(vehicles.create, { name: `Fahrzeug ${++this.count}`, ...values });
  }

  component(values: Partial<RequestOf<typeof components.create>> = {}): Promise<Component> {
    return this.api.call(components.create, { name: `Teil ${++this.count}`, ...values });
  }

  rule(values: RuleValues, scope: Scope = 'vehicle'): Promise<Rule> {
    return this.api.call(rules[scope].create, { name: `Regel ${++this.count}`, ...values });
  }

  plan(rule: Rule, subject: { id: string }, start: PlanStart = {}): Promise<Plan> {
    return this.api.call(plans[rule.scope].create, {
      ruleId: rule.id,
      subjectId: subject.id,
      ...start,
    });
  }

  async latest(plan: Plan): Promise<Plan> {
    const { items } = await this.api.call(due.list, {
      ruleId: plan.ruleId,
      ...(plan.componentId
        ? { componentId: plan.componentId }
        : { vehicleId: plan.vehicleId ?? undefined }),
    });
    return items.find(({ id }) => id === plan.id) as Plan;
  }

  async done(plan: Plan, doneOn?: string): Promise<Plan> {
    return this.api.call(plans[plan.scope].recordDone, {
      ...targetOf(await this.latest(plan)),
      doneOn,
    });
  }

  km(vehicle: Vehicle, value: number, day?: string): Promise<Reading> {
    return this.api.call(readings.create, { vehicleId: vehicle.id, meter: 'km', value, day });
  }

  defect(
    vehicle: Vehicle,
    values: Partial<RequestOf<typeof works.reportDefect>> = {},
  ): Promise<Work> {
    return this.api.call(works.reportDefect, {
      vehicleId: vehicle.id,
      title: `Mangel ${++this.count}`,
      ...values,
    });
  }

  async openWorks(vehicle: Vehicle): Promise<Work[]> {
    return (await this.api.call(works.listOpen, { vehicleId: vehicle.id, sort: 'number' })).items;
  }

  /** The causes that keep a vehicle from running, today or in a period. */
  async blockers(vehicle: { id: string }, from?: string, to?: string): Promise<string[]> {
    const { items } = await this.api.call(availability.list, {
      vehicleIds: [vehicle.id],
      from,
      to,
    });
    return items.flatMap(({ hindrances }) =>
      hindrances.filter(({ blocking }) => blocking).map(({ cause }) => cause),
    );
  }
}
