import { type Option, type Page } from '@remise/contracts';
import { type PickerQuery } from '@remise/contracts/maintenance/pickers';
import { all, sql, type Reader } from '@remise/service';
import { labelled, pickersOf } from '../workshop/pickers';
import { ComponentEntity } from './component.entity';

async function componentOptions(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
  const serial = reader.ctx.can('components.details:view')
    ? sql`nullif(t.serial_number, '')`
    : sql`NULL`;
  const label = sql<string>`concat_ws(' · ', t.name, ${serial}, parent.name, vehicle.name, nullif(t.location, ''))`;
  return labelled(
    await reader.list(ComponentEntity, query, {
      search: [label],
      where: all(
        query.vehicleId && sql`t.vehicle_id = ${query.vehicleId}`,
        // One that has no template may stand in for any.
        query.likeId &&
          sql`EXISTS (SELECT FROM component other WHERE other.id = ${query.likeId}
          AND other.id <> t.id AND coalesce(other.template_id = t.template_id, true))`,
      ),
      join: sql`LEFT JOIN component parent ON parent.id = t.parent_id LEFT JOIN vehicle ON vehicle.id = t.vehicle_id`,
      select: { label },
    }),
  );
}

export const COMPONENT_PICKERS = pickersOf('components', componentOptions);
