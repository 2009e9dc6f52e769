import { Controller, type Type } from '@nestjs/common';
import { type Option, type Page } from '@remise/contracts';
import {
  PICKER_SPECS,
  pickers,
  type PickerQuery,
  type PickerSource,
} from '@remise/contracts/maintenance/pickers';
import {
  Context,
  Directory,
  Handles,
  Store,
  all,
  ifGiven,
  sql,
  type Reader,
} from '@remise/service';
import { ActionEntity } from '../../appointments/actions/action.entity';
import { ChecklistTemplateEntity } from '../../checklists/checklist.entities';
import { ComponentEntity } from '../../fleet/components/component.entity';
import { ConfigurationEntity } from '../../fleet/configurations/configuration.entity';
import { MaintenanceEventEntity } from '../../works/events/maintenance-event.entity';
import { ProjectEntity } from '../../works/projects/project.entity';
import { RuleEntity } from '../../works/rules/rule.entity';
import { WorkStatusEntity } from '../../works/statuses/work-status.entity';
import { StockItemEntity } from '../../works/stock/stock.entities';
import { TemplateEntity } from '../../fleet/component-templates/template.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { visiblePhases } from '../../works/works/work-access';
import { WorkEntity } from '../../works/works/work.entity';

type Source = (reader: Reader, query: PickerQuery, directory: Directory) => Promise<Page<Option>>;

const byName = { search: ['name'] } as const;

/** For records whose names repeat, such as wheelsets: a label tells them apart. */
function labelled({ items, total }: Page<{ id: string; label: string }>): Page<Option> {
  return { items: items.map(({ id, label }) => ({ id, name: label })), total };
}

async function components(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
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

async function items(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
  const label = sql<string>`concat_ws(' · ', t.name, nullif(t.number, ''), nullif(t.unit, ''))`;
  return labelled(
    await reader.list(StockItemEntity, query, { search: [label], select: { label } }),
  );
}

async function works(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
  const label = sql<string>`concat_ws(' · ', t.number, t.title, vehicle.name)`;
  return labelled(
    await reader.list(WorkEntity, query, {
      search: [label],
      sorts: { name: ['number'] },
      where: { phase: visiblePhases(reader.ctx).filter((phase) => phase !== 'closed') },
      join: sql`LEFT JOIN vehicle ON vehicle.id = t.vehicle_id`,
      select: { label },
    }),
  );
}

const SOURCES: Record<PickerSource, Source> = {
  components,
  items,
  works,
  actions: (reader, query) => reader.list(ActionEntity, query, byName),
  vehicles: (reader, query) => reader.list(VehicleEntity, query, byName),
  templates: (reader, query) => reader.list(TemplateEntity, query, byName),
  configurations: (reader, query) => reader.list(ConfigurationEntity, query, byName),
  rules: (reader, query) =>
    reader.list(RuleEntity, query, { ...byName, where: ifGiven({ scope: query.scope }) }),
  events: (reader, query) => reader.list(MaintenanceEventEntity, query, byName),
  projects: (reader, query) => reader.list(ProjectEntity, query, byName),
  statuses: (reader, query) =>
    reader.list(WorkStatusEntity, query, { ...byName, where: ifGiven({ phase: query.phase }) }),
  'checklist-templates': (reader, query) => reader.list(ChecklistTemplateEntity, query, byName),
  groups: ({ ctx }, query, directory) => directory.options(ctx, 'groups', query),
  people: ({ ctx }, query, directory) => directory.options(ctx, 'people', query),
  suppliers: ({ ctx }, query, directory) => directory.options(ctx, 'addresses', query),
};

function pickerController(name: keyof typeof pickers): Type {
  @Controller()
  class PickerController {
    constructor(
      private readonly store: Store,
      private readonly directory: Directory,
    ) {}

    @Handles(pickers[name])
    options(ctx: Context, query: PickerQuery): Promise<Page<Option>> {
      return SOURCES[PICKER_SPECS[name].source](this.store.read(ctx), query, this.directory);
    }
  }
  return PickerController;
}

export const PICKERS_CONTROLLERS = (Object.keys(pickers) as (keyof typeof pickers)[]).map(
  pickerController,
);
