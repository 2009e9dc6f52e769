import { fill, formatDay, translate } from '@remise/contracts';
import type { TreeNode } from '@remise/contracts/maintenance/components';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { VEHICLE_LABELS } from '@remise/contracts/maintenance/vehicle-labels';
import { SERVICE_STATE_NAMES } from '@remise/contracts/maintenance/vehicles';
import { facts, type Content, type Paper } from '@remise/documents';
import { sql, type Context, type Reader } from '@remise/service';
import { treeOf } from '../components/tree';
import { endOfDay } from '../days/days.rules';
import { LogEntryEntity } from '../logbook/log-entry.entity';
import { PlanEntity } from '../plans/plan.entity';
import { ReleaseEntity } from '../releases/release.entity';
import { RELEASE_TRANSITIONS } from '../releases/releases.rules';
import { RuleEntity } from '../rules/rule.entity';
import { UsageBook } from '../usage/usage-book';
import type { VehicleEntity } from '../vehicles/vehicle.entity';
import { WorkEntity } from '../works/work.entity';
import { workSections } from './file-works';
import { lines, section, usageFacts, wordsOf } from './parts';

function treeSection(ctx: Context, tree: TreeNode[]): Content {
  const t = wordsOf(ctx);
  return section(
    ctx,
    t.fitted,
    [
      { title: t.component, width: '*' },
      { title: t.serialNumber },
      { title: t.since },
      { title: t.critical },
    ],
    tree.map(({ name, depth, serialNumber = '', fittedOn, safetyCritical }) => [
      `${'–  '.repeat(depth)}${name}`,
      ctx.can('components.details:view') ? serialNumber : '',
      formatDay(fittedOn),
      safetyCritical ? t.yes : '',
    ]),
  );
}

/** On a past day, what was due is what the plan's next work was later closed against. */
async function dueSection(
  reader: Reader,
  vehicleId: string,
  tree: TreeNode[],
  day: string,
): Promise<Content> {
  const t = wordsOf(reader.ctx);
  const ids = [
    vehicleId,
    ...(reader.ctx.can('components.plans:view') ? tree.map(({ id }) => id) : []),
  ];
  const plans = await reader.find(
    PlanEntity,
    sql`t.active AND coalesce(t.vehicle_id, t.component_id) = ANY(${ids})`,
    'expectedOn',
  );
  const rules = await reader.find(RuleEntity, { active: true });
  const done = await reader.find(
    WorkEntity,
    { planId: plans.map(({ id }) => id), phase: 'closed', withdrawn: false },
    'doneOn',
  );
  const rows = plans.flatMap((plan) => {
    const rule = rules.find(({ id }) => id === plan.ruleId);
    const own = done.filter(({ planId }) => planId === plan.id);
    const days = [...own.map(({ doneOn }) => doneOn), plan.lastDoneOn].flatMap((on) =>
      on && on <= day ? on : [],
    );
    const next = own.find(({ doneOn }) => (doneOn as string) > day) ?? plan;
    const component = tree.find(({ id }) => id === plan.componentId)?.name ?? '';
    return rule
      ? [[rule.name, component, formatDay(days.sort().at(-1) ?? ''), formatDuePoint(next)]]
      : [];
  });
  return section(
    reader.ctx,
    t.plans,
    [
      { title: t.rule, width: '*' },
      { title: t.component },
      { title: t.lastDone },
      { title: t.dueAt },
    ],
    rows,
  );
}

function releaseSection(ctx: Context, releases: ReleaseEntity[]): Content {
  const t = wordsOf(ctx);
  return section(
    ctx,
    t.releases,
    [{ title: t.day }, { title: t.step }, { title: t.remark, width: '*' }, { title: t.by }],
    releases.map(({ day, step, remark, restrictions, signerName }) => [
      formatDay(day),
      LOG_KIND_NAMES[step][ctx.language],
      lines(remark, restrictions && `${t.restrictions}: ${restrictions}`),
      signerName,
    ]),
  );
}

/** Works and release steps have sections of their own, so they are left out here. */
async function logSection(reader: Reader, vehicleId: string, day: string): Promise<Content> {
  const t = wordsOf(reader.ctx);
  const entries = await reader.find(
    LogEntryEntity,
    sql`t.vehicle_id = ${vehicleId} AND t.active AND t.day <= ${day} AND t.kind NOT IN ('maintained', 'taken-out', 'released', 'returned')`,
    'day',
  );
  return section(
    reader.ctx,
    t.transactions,
    [{ title: t.day }, { title: t.step }, { title: t.remark, width: '*' }, { title: t.by }],
    entries.map((entry) => [
      formatDay(entry.day),
      LOG_KIND_NAMES[entry.kind][reader.ctx.language],
      lines([entry.subject, entry.place].filter(Boolean).join(' · '), entry.remark),
      entry.actorName,
    ]),
  );
}

/** For a vehicle and a day: what was fitted, what was due, what was done and who released it. */
export async function maintenanceFile(
  reader: Reader,
  vehicle: VehicleEntity,
  day: string,
): Promise<Paper> {
  const { ctx } = reader;
  const [t, labels] = [wordsOf(ctx), translate(VEHICLE_LABELS, ctx.language)];
  const tree = await treeOf(reader, vehicle.id, day);
  const releases = await reader.find(
    ReleaseEntity,
    sql`t.vehicle_id = ${vehicle.id} AND t.day <= ${day}`,
  );
  const state = RELEASE_TRANSITIONS[releases.at(-1)?.step ?? 'returned'].to;
  const book = await UsageBook.open(reader, { vehicleIds: [vehicle.id] });
  return {
    title: `${t.file} ${vehicle.name}`,
    subtitle: fill(t.asOf, { day: formatDay(day) }),
    content: [
      facts([
        ...(ctx.can('vehicles.details:view')
          ? [[labels.evn, formatEvn(vehicle.evn)] as const]
          : []),
        [t.state, SERVICE_STATE_NAMES[state][ctx.language]],
        [
          t.restrictions,
          releases.findLast(({ step }) => step === 'returned')?.restrictions || t.none,
        ],
        ...usageFacts(ctx, book.totalOf(vehicle.id, Date.parse(endOfDay(day, ctx.club.timeZone)))),
      ]),
      await dueSection(reader, vehicle.id, tree, day),
      await workSections(reader, vehicle.id, day),
      ctx.can('works.status:view') ? releaseSection(ctx, releases) : [],
      ctx.can('components:view') ? treeSection(ctx, tree) : [],
      ctx.can('vehicles.transactions:view') ? await logSection(reader, vehicle.id, day) : [],
    ],
  };
}
