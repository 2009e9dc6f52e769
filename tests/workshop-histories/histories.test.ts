import { maintenanceEvents } from '@remise/contracts/maintenance/rules';
import { TestClub, eventually } from '@remise/testing';
import { Railway } from '@remise/testing/railway';
import { Workshop } from '@remise/testing/workshop';
import fc from 'fast-check';
import { histories, reordered, stepsOf, type Entry } from './histories';
import { RULES, modelOf, type State } from './model';
import { Scene, type Club } from './scene';

const HISTORIES = 5;

let club: Club;

beforeAll(async () => {
  const shop = new Workshop(await (await TestClub.create()).as(2));
  const wheelset = await shop.rule({ ...RULES.wheelset, unit: 'days' }, 'component');
  const rules = {
    wheelset,
    fixedDays: await shop.rule({ every: RULES.fixedDays.every, unit: 'days', fixed: true }),
    fixedKm: await shop.rule({ ...RULES.fixedKm, fixed: true }),
    overhaul: await shop.rule({ ...RULES.overhaul, unit: 'days', coveredRuleIds: [wheelset.id] }),
  };
  const event = await shop.api.call(maintenanceEvents.create, {
    name: 'Entgleisung',
    blocking: true,
    ruleIds: [wheelset.id, rules.fixedDays.id],
  });
  club = { shop, rules, eventId: event.id, railway: await Railway.of(shop.api) };
});

/** The product counts in whole metres, and the model in fractions. */
function withinMetres({ km, wheelsetKm, plans, ...exact }: State) {
  const about = (value: number | null) => value && expect.closeTo(value, 1);
  return {
    ...exact,
    km: about(km),
    wheelsetKm: wheelsetKm.map(about),
    plans: Object.fromEntries(
      Object.entries(plans).map(([name, plan]) => [name, { ...plan, dueKm: about(plan.dueKm) }]),
    ),
  };
}

const ranks = fc.array(fc.nat(1000), { minLength: 48, maxLength: 48 });

test.each(fc.sample(fc.tuple(histories, ranks), { seed: 13, numRuns: HISTORIES, unbiased: true }))(
  'history %# gives the model’s due points, km, stock and availability, entered forwards, backwards or shuffled',
  async (history: Entry[], shuffled: number[]) => {
    const expected = withinMetres(modelOf(history));
    for (const rank of [(at: number) => at, (at: number) => -at, (at: number) => shuffled[at]]) {
      const scene = await Scene.in(club);
      for (const step of reordered(stepsOf(history), rank)) await scene.take(step);
      // A closed run's km arrive by an event.
      await eventually(async () => expect(await scene.state()).toEqual(expected), 15);
    }
  },
  180_000,
);
