import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import { componentProblems } from '@remise/contracts/maintenance/component-problems';
import {
  components,
  type Component,
  type TreeNode,
} from '@remise/contracts/maintenance/components';
import { Context, Handles, Store, all, sql } from '@remise/service';
import { TemplateEntity } from '../component-templates/template.entity';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { Workshop } from '../workshop/workshop';
import { ComponentEntity } from './component.entity';
import { COMPONENT_VIEW, readComponent } from './component.view';
import { Move, checkNotFitted, isFitted } from './move';
import { treeOf } from './tree';

type TreeQuery = InputOf<typeof components.treeOfVehicle>;

@Controller()
export class ComponentsController {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
  ) {}

  @Handles(components.list)
  list(ctx: Context, query: InputOf<typeof components.list>): Promise<Page<Component>> {
    const { vehicleId, level, stored, safetyCritical } = query;
    const details = ctx.can('components.details:view')
      ? (['serialNumber', 'manufacturer'] as const)
      : [];
    return this.store.read(ctx).list(ComponentEntity, query, {
      ...COMPONENT_VIEW,
      search: ['name', 'location', sql`vehicle.name`, ...details],
      sorts: { vehicleName: [sql`vehicle.name`, 'name'] },
      where: all(
        vehicleId && sql`t.vehicle_id = ${vehicleId}`,
        level && sql`t.level = ${level}`,
        stored !== undefined && sql`(t.vehicle_id IS NULL AND t.parent_id IS NULL) = ${stored}`,
        safetyCritical !== undefined && sql`t.safety_critical = ${safetyCritical}`,
      ),
    });
  }

  @Handles(components.get)
  get(ctx: Context, { id }: ById): Promise<Component> {
    return readComponent(this.store.read(ctx), id);
  }

  @Handles(components.treeOfVehicle)
  async treeOfVehicle(ctx: Context, { id, day }: TreeQuery): Promise<TreeNode[]> {
    const reader = this.store.read(ctx);
    return treeOf(reader, (await reader.get(VehicleEntity, id)).id, day);
  }

  @Handles(components.treeOfComponent)
  async treeOfComponent(ctx: Context, { id, day }: TreeQuery): Promise<TreeNode[]> {
    const reader = this.store.read(ctx);
    return treeOf(reader, (await reader.get(ComponentEntity, id)).id, day);
  }

  @Handles(components.create)
  create(ctx: Context, input: InputOf<typeof components.create>): Promise<Component> {
    const { vehicleId, parentId, ...values } = input;
    return this.workshop.write(
      ctx,
      async (tx) => {
        const template = input.templateId
          ? await tx.reference(TemplateEntity, input.templateId, 'templateId')
          : undefined;
        if (vehicleId) await tx.reference(VehicleEntity, vehicleId, 'vehicleId');
        const component = await tx.insert(ComponentEntity, {
          ...values,
          level: template?.level ?? input.level,
          safetyCritical: input.safetyCritical || template?.safetyCritical,
        });
        const move = await Move.of(tx, input);
        if (isFitted(input))
          await move.putOn(component, input, parentId ? 'parentId' : 'vehicleId');
        else await move.store(component, input.location);
        return component.id;
      },
      readComponent,
    );
  }

  @Handles(components.update)
  update(ctx: Context, input: InputOf<typeof components.update>): Promise<Component> {
    return this.workshop.write(
      ctx,
      (tx) => tx.update(ComponentEntity, input, input),
      (tx, { id }) => readComponent(tx, id),
    );
  }

  @Handles(components.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Component> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const component = await tx.deactivate(ComponentEntity, id);
        await checkNotFitted(tx, component);
        const part = await tx.findOne(ComponentEntity, { parentId: id });
        if (part) throw componentProblems.holdsParts({ name: component.name, part: part.name });
        return id;
      },
      readComponent,
    );
  }

  @Handles(components.restore)
  restore(ctx: Context, { id }: ById): Promise<Component> {
    return this.workshop.write(
      ctx,
      (tx) => tx.restore(ComponentEntity, id),
      (tx) => readComponent(tx, id),
    );
  }
}
