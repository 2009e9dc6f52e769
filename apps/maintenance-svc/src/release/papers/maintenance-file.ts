import { endOfDay, fill, formatDay, translate } from '@remise/contracts';
import type { TreeNode } from '@remise/contracts/maintenance/components';
import { CORRECTION_NAMES, type Correctable } from '@remise/contracts/maintenance/corrections';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import { LOG_KIND_NAMES, type LogKind } from '@remise/contracts/maintenance/logbook';
import { VEHICLE_LABELS } from '@remise/contracts/maintenance/vehicle-labels';
import { SERVICE_STATE_NAMES } from '@remise/contracts/maintenance/vehicles';
import { facts, type Content, type Paper } from '@remise/documents';
import { sql, type Context, type Reader } from '@remise/service';
import { blockersOn } from '../availability/state-on-day';
import { treeOf } from '../../fleet/components/tree';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { ReleaseEntity } from '../releases/release.entity';
import { serviceAfter } from '../releases/releases.rules';
import { UsageBook } from '../../fleet/usage/usage-book';
import type { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { dueSection } from './file-plans';
import { workSections } from './file-works';
import { correctionLines, lines, section, usageFacts, wordsOf } from './parts';
import type { PaperPhotos } from './paper-photos';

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

const stepName = ({ language }: Context, kind: LogKind, { voided }: Correctable): string =>
  lines(LOG_KIND_NAMES[kind][language], voided && `(${CORRECTION_NAMES.voided[language]})`);

function releaseSection(ctx: Context, releases: ReleaseEntity[]): Content {
  const t = wordsOf(ctx);
  return section(
    ctx,
    t.releases,
    [{ title: t.day }, { title: t.step }, { title: t.remark, width: '*' }, { title: t.by }],
    releases.map((release) => [
      formatDay(release.day),
      stepName(ctx, release.step, release),
      lines(
        release.remark,
        release.restrictions && `${t.restrictions}: ${release.restrictions}`,
        correctionLines(ctx, release),
      ),
      release.signerName,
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
      stepName(reader.ctx, entry.kind, entry),
      lines(
        [entry.subject, entry.place].filter(Boolean).join(' · '),
        entry.remark,
        correctionLines(reader.ctx, entry),
      ),
      entry.actorName,
    ]),
  );
}

/** For a vehicle and a day: what was fitted, what was due, what was done and who released it. */
export async function maintenanceFile(
  reader: Reader,
  pictures: PaperPhotos,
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
  const { serviceState, restrictions } = serviceAfter(releases.filter(({ voided }) => !voided));
  const isInService = serviceState === 'in-service';
  const blockers = (await blockersOn(reader, vehicle, day, !isInService)).map(
    ({ text }) => text[ctx.language],
  );
  const isBlocked = blockers.length > 0;
  const book = await UsageBook.open(reader, { vehicleIds: [vehicle.id] });
  return {
    title: `${t.file} ${vehicle.name}`,
    subtitle: fill(t.asOf, { day: formatDay(day) }),
    content: [
      facts([
        ...(ctx.can('vehicles.details:view')
          ? [[labels.evn, formatEvn(vehicle.evn)] as const]
          : []),
        [
          t.state,
          isInService && isBlocked
            ? t.inServiceBlocked
            : SERVICE_STATE_NAMES[serviceState][ctx.language],
        ],
        ...(isBlocked ? [[t.blocked, lines(...blockers)] as const] : []),
        ...(restrictions || !isBlocked ? [[t.restrictions, restrictions || t.none] as const] : []),
        ...usageFacts(ctx, book.totalOf(vehicle.id, Date.parse(endOfDay(day, ctx.club.timeZone)))),
      ]),
      await dueSection(reader, vehicle.id, tree, day),
      await workSections(
        reader,
        pictures,
        vehicle.id,
        ctx.can('works.status:view') ? releases : [],
        day,
      ),
      ctx.can('works.status:view') ? releaseSection(ctx, releases) : [],
      ctx.can('components:view') ? treeSection(ctx, tree) : [],
      ctx.can('vehicles.transactions:view') ? await logSection(reader, vehicle.id, day) : [],
    ],
  };
}
