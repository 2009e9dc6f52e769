import { configurations } from '@remise/contracts/maintenance/configurations';
import { due } from '@remise/contracts/maintenance/plans';
import { rules } from '@remise/contracts/maintenance/rules';
import { templates } from '@remise/contracts/maintenance/templates';
import { TestClub, queryDatabase } from '@remise/testing';
import { Workshop, daysAgo } from '@remise/testing/workshop';
import { medianMs, within, type Benchmark } from './benchmark';

const VEHICLES = 200;
/** Five assemblies of nine parts each. */
const COMPONENTS_EACH = 50;
const PLANS = VEHICLES * (COMPONENTS_EACH + 1);

/** Every vehicle and every component has a plan, and each vehicle has run a different distance. */
async function fill(club: TestClub, shop: Workshop): Promise<void> {
  const { id: templateId } = await club.superadmin.call(templates.part.create, {
    name: `Teil ${club.slug}`,
  });
  const nodes = [
    { templateId, quantity: 5 },
    { templateId, depth: 1, quantity: 9 },
  ];
  const { id } = await shop.api.call(configurations.create, { name: 'Wagen', nodes });
  const yearly = await shop.rule({ every: 1, unit: 'years', leadDays: 30 });
  const wear = await shop.rule(
    { every: 4, unit: 'years', everyKm: 5000, leadKm: 500 },
    'component',
  );
  for (let index = 0; index < VEHICLES; index++) {
    const vehicle = await shop.vehicle();
    await shop.km(vehicle, 0, daysAgo(400));
    await shop.km(vehicle, index * 26);
    await shop.plan(yearly, vehicle, { lastDoneOn: daysAgo(index * 2) });
    await shop.api.call(configurations.apply, { id, vehicleId: vehicle.id, day: daysAgo(500) });
  }
  await shop.api.call(rules.component.assign, {
    id: wear.id,
    templateId,
    lastDoneOn: daysAgo(450),
  });
}

export const dueList: Benchmark = async ({ origin, databaseUrl }) => {
  const club = await TestClub.create(origin);
  const shop = new Workshop(await club.as(4));
  await fill(club, shop);
  // Autovacuum would do this within a minute.
  await queryDatabase('ANALYZE', [], databaseUrl);
  const ms = await medianMs(async () => {
    const { items, total } = await shop.api.call(due.list, {});
    if (total !== PLANS || items[0]?.state !== 'overdue')
      throw new Error('The due list is not what was filled in.');
  });
  return [
    within(
      200,
      `The due list for ${VEHICLES} vehicles with ${VEHICLES * COMPONENTS_EACH} components`,
      ms,
    ),
  ];
};
