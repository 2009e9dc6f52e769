import { formatDay, formatNumber, translate } from '@remise/contracts';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import {
  SEAT_FIELDS,
  VEHICLE_LABELS,
  VEHICLE_MEASURES,
} from '@remise/contracts/maintenance/vehicle-labels';
import { SERVICE_STATE_NAMES, VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import { INK, facts, heading, type Content, type Paper } from '@remise/documents';
import type { Context } from '@remise/service';
import type { MilestoneEntity } from '../../fleet/milestones/milestone.entity';
import type { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { lines, usageFacts, wordsOf } from './parts';

/** A7 across, which fits a luggage-tag sleeve. */
const LABEL = { width: 298, height: 210 };

/** Each part shows only to someone who may view its tab. `picture` is a data URL. */
export function dataSheet(
  ctx: Context,
  vehicle: VehicleEntity,
  milestones: MilestoneEntity[],
  picture?: string,
): Paper {
  const [t, labels] = [wordsOf(ctx), translate(VEHICLE_LABELS, ctx.language)];
  const details = facts([
    [labels.kind, VEHICLE_KIND_NAMES[vehicle.kind][ctx.language]],
    [labels.evn, formatEvn(vehicle.evn)],
    ...(['manufacturer', 'builtYear', 'worksNumber', 'owner', 'depot', 'description'] as const).map(
      (field) => [labels[field], vehicle[field]] as const,
    ),
  ]);
  const measures = VEHICLE_MEASURES.flatMap(({ field, unit, scale }): [string, string][] => {
    const value = vehicle[field];
    return value === null ? [] : [[labels[field], `${formatNumber(value, scale)} ${unit}`]];
  });
  const technical = facts([
    ...measures,
    [labels.brakeType, vehicle.brakeType],
    [labels.trainCategories, vehicle.trainCategories.join(', ')],
    ...usageFacts(ctx, vehicle),
  ]);
  const seats = SEAT_FIELDS.filter((field) => vehicle[field] > 0).map(
    (field) => [labels[field], vehicle[field]] as const,
  );
  const life = milestones.map(
    ({ date, title, description }) => [formatDay(date), lines(title, description)] as const,
  );
  const parts: [isShown: boolean, Content][] = [
    [picture !== undefined, { image: picture ?? '', fit: [260, 170] }],
    [ctx.can('vehicles.details:view'), [heading(t.details), details]],
    [ctx.can('vehicles.technical:view'), [heading(t.technical), technical]],
    [ctx.can('vehicles.seats:view') && seats.length > 0, [heading(t.seats), facts(seats)]],
    [ctx.can('vehicles.history:view') && life.length > 0, [heading(t.history), facts(life)]],
  ];
  return {
    title: `${t.dataSheet} ${vehicle.name}`,
    subtitle: lines(SERVICE_STATE_NAMES[vehicle.serviceState][ctx.language], vehicle.restrictions),
    content: parts.filter(([isShown]) => isShown).map(([, content]) => content),
  };
}

export function label(ctx: Context, { name }: VehicleEntity, url: string): Paper {
  const t = wordsOf(ctx);
  const words: Content = [
    { text: ctx.club.name, color: INK.accent, bold: true },
    { text: name, fontSize: name.length > 40 ? 9 : 15, bold: true, margin: [0, 8, 0, 8] },
    { text: t.scan, link: url },
  ];
  return {
    title: `${t.label} ${name}`,
    label: LABEL,
    content: {
      columns: [{ qr: url, fit: 150, eccLevel: 'M', width: 150 }, words],
      columnGap: 8,
      margin: [4, 18, 0, 0],
    },
  };
}
