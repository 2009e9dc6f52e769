// Enters a history through the API, and reads back the state that it has led to.
import { daysBetween } from '@remise/contracts';
import { components, type Component } from '@remise/contracts/maintenance/components';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { readings, usage } from '@remise/contracts/maintenance/meters';
import { plans, type Plan } from '@remise/contracts/maintenance/plans';
import { maintenanceEvents, type Rule } from '@remise/contracts/maintenance/rules';
import { stock } from '@remise/contracts/maintenance/stock';
import type { Vehicle } from '@remise/contracts/maintenance/vehicles';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { closing } from '@remise/contracts/operations/closing';
import type { Railway } from '@remise/testing/railway';
import { daysAgo, targetOf, type Workshop } from '@remise/testing/workshop';
import { FIRST_DAY, FIRST_KM, FIRST_STOCK, WHEELSETS, type Entry, type Step } from './histories';
import { RULES, type State } from './model';

export interface Club {
  shop: Workshop;
  railway: Railway;
  rules: Record<keyof typeof RULES, Rule>;
  eventId: string;
}

/** Corrects or voids an entry that has been made. */
type Amend = () => Promise<unknown>;
type Of<Kind> = Extract<Entry, { kind: Kind }>;

const parts = stock['spare-parts'];
const reason = 'Irrtum';

export class Scene {
  private readonly amendments = new Map<Entry, Amend>();

  private constructor(
    private readonly club: Club,
    private readonly vehicle: Vehicle,
    private readonly wheelsets: Component[],
    private readonly plans: Record<string, Plan>,
    private readonly itemId: string,
  ) {}

  static async in(club: Club): Promise<Scene> {
    const { shop, rules } = club;
    const [vehicle, day] = [await shop.vehicle(), daysAgo(FIRST_DAY)];
    await shop.km(vehicle, FIRST_KM, day);
    const own: Record<string, Plan> = {
      fixedDays: await shop.plan(rules.fixedDays, vehicle, {
        dueOn: daysAgo(RULES.fixedDays.firstDueAgo),
      }),
      fixedKm: await shop.plan(rules.fixedKm, vehicle, { lastKm: FIRST_KM }),
      overhaul: await shop.plan(rules.overhaul, vehicle, { lastDoneOn: day }),
    };
    const wheelsets: Component[] = [];
    for (const index of WHEELSETS) {
      wheelsets.push(await shop.component(index === 0 ? { vehicleId: vehicle.id, day } : {}));
      own[`wheelset${index}`] = await shop.plan(rules.wheelset, wheelsets[index], {
        lastDoneOn: day,
      });
    }
    const item = await shop.api.call(parts.create, { name: 'Dichtung', stockMilli: FIRST_STOCK });
    return new Scene(club, vehicle, wheelsets, own, item.id);
  }

  private get api() {
    return this.club.shop.api;
  }

  async take({ entry, isAmendment }: Step): Promise<void> {
    if (isAmendment) await this.amendments.get(entry)();
    else this.amendments.set(entry, await this[entry.kind](entry as never));
  }

  async state(): Promise<State> {
    const { shop } = this.club;
    const wheelsets = await Promise.all(
      this.wheelsets.map(({ id }) => this.api.call(components.get, { id })),
    );
    const points: State['plans'] = {};
    for (const [name, plan] of Object.entries(this.plans)) {
      const { dueOn, dueMetres } = await shop.latest(plan);
      points[name] = {
        dueAgo: dueOn && daysBetween(dueOn, daysAgo(0)),
        dueKm: dueMetres && dueMetres / 1000,
      } as State['plans'][string];
    }
    return {
      km: (await this.api.call(usage.ofVehicle, { id: this.vehicle.id })).metres / 1000,
      wheelsetKm: wheelsets.map(({ metres }) => metres / 1000),
      fitted: wheelsets.findIndex(({ vehicleId }) => vehicleId === this.vehicle.id),
      stock: (await this.api.call(parts.get, { id: this.itemId })).stockMilli,
      plans: points,
      blockers: [...new Set(await shop.blockers(this.vehicle))],
    };
  }

  /** The day that is entered first. A wrong one lies anywhere in the history, and never on another entry's. */
  private firstDay({ ago, fate }: Entry): string {
    return daysAgo(fate === 'corrected' ? ((ago * 7) % 450) + 1 : ago);
  }

  /** A wrong reading is entered on the other meter. */
  private async reading({ ago, fate, km: value }: Of<'reading'>): Promise<Amend> {
    const { id: vehicleId } = this.vehicle;
    const meter = fate === 'corrected' ? 'hours' : 'km';
    const reading = await this.api.call(readings.create, {
      vehicleId,
      meter,
      value,
      day: daysAgo(ago),
    });
    const target = { vehicleId, ...targetOf(reading), reason };
    return () =>
      fate === 'voided'
        ? this.api.call(readings.void, target)
        : this.api.call(readings.correct, { ...target, meter: 'km' });
  }

  private async run({ ago, fate, km }: Of<'run'>): Promise<Amend> {
    const { railway } = this.club;
    const run = await railway.run({ day: daysAgo(ago) });
    await railway.setStops(run, [{ departure: '09:00' }, { arrival: '17:00' }]);
    await railway.setTrain(run, [this.vehicle]);
    await railway.confirm(run);
    const close = async (metres: number) =>
      this.api.call(closing.close, {
        ...(await railway.latest(run)),
        vehicles: [{ vehicleId: this.vehicle.id, metres, minutes: 60 }],
      });
    await close(fate === 'corrected' ? km * 3000 : km * 1000);
    return async () => {
      await this.api.call(closing.reopen, await railway.latest(run));
      await close(fate === 'corrected' ? km * 1000 : 0);
    };
  }

  private async swap(entry: Of<'swap'>): Promise<Amend> {
    const out = await this.api.call(components.get, { id: this.wheelsets[entry.out].id });
    await this.api.call(components.swap, {
      ...targetOf(out),
      otherId: this.wheelsets[entry.in].id,
      day: daysAgo(entry.fate === 'corrected' ? Math.ceil(entry.ago / 2) : entry.ago),
      remark: this.mark(entry),
    });
    return () => this.amendTransaction(entry);
  }

  private async event(entry: Of<'event'>): Promise<Amend> {
    await this.api.call(maintenanceEvents.report, {
      vehicleId: this.vehicle.id,
      eventId: this.club.eventId,
      day: this.firstDay(entry),
      remark: this.mark(entry),
    });
    return () => this.amendTransaction(entry);
  }

  private async completion(entry: Of<'completion'>): Promise<Amend> {
    const plan = await this.club.shop.latest(this.plans[entry.plan]);
    const result = this.mark(entry);
    await this.api.call(plans[plan.scope].recordDone, {
      ...targetOf(plan),
      doneOn: this.firstDay(entry),
      result,
    });
    return async () => {
      const [work] = (await this.api.call(works.listClosed, { q: result })).items;
      const target = { ...targetOf(work), reason };
      return entry.fate === 'voided'
        ? this.api.call(workflow.void, target)
        : this.api.call(works.correct, { ...target, doneOn: daysAgo(entry.ago) });
    };
  }

  private async stock(entry: Of<'stock'>): Promise<Amend> {
    const { movement: kind, quantity, fate, ago } = entry;
    const [id, remark] = [this.itemId, this.mark(entry)];
    const quantityMilli = fate === 'corrected' ? quantity + 5 : quantity;
    await this.api.call(parts.move, { id, kind, quantityMilli, day: this.firstDay(entry), remark });
    return async () => {
      const [movement] = (await this.api.call(parts.movements, { id, q: remark })).items;
      const target = { itemId: id, ...targetOf(movement), reason };
      return fate === 'voided'
        ? this.api.call(parts.voidMovement, target)
        : this.api.call(parts.correctMovement, {
            ...target,
            quantityMilli: quantity,
            day: daysAgo(ago),
          });
    };
  }

  private async amendTransaction(entry: Entry): Promise<unknown> {
    const { id: vehicleId } = this.vehicle;
    const [logged] = (
      await this.api.call(logbook.listOfVehicle, { vehicleId, q: this.mark(entry) })
    ).items;
    const target = { vehicleId, ...targetOf(logged), reason };
    return entry.fate === 'voided'
      ? this.api.call(logbook.voidOfVehicle, target)
      : this.api.call(logbook.correctOfVehicle, { ...target, day: daysAgo(entry.ago) });
  }

  /** A word by which an entry is found again. */
  private mark({ ago }: Entry): string {
    return `${this.vehicle.id}/${ago}/`;
  }
}
