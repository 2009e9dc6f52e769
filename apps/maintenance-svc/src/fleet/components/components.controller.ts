import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import {
  components,
  type Component,
  type TreeNode,
} from '@remise/contracts/maintenance/components';
import { Context, Handles, Store, all, sql } from '@remise/service';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { ComponentEntity } from './component.entity';
import { COMPONENT_VIEW, readComponent } from './component.view';
import { ComponentsService } from './components.service';
import { treeOf } from './tree';

type TreeQuery = InputOf<typeof components.treeOfVehicle>;

@Controller()
export class ComponentsController {
  constructor(
    private readonly store: Store,
    private readonly components: ComponentsService,
  ) {}

  @Handles(components.list)
  list(ctx: Context, query: InputOf<typeof components.list>): Promise<Page<Component>> {
    const { vehicleId, level, stored, safetyCritical } = query;
    return this.store.read(ctx).list(ComponentEntity, query, {
      ...COMPONENT_VIEW,
      search: ['name', 'location', sql`vehicle.name`, 'serialNumber', 'manufacturer'],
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
    return this.components.create(ctx, input);
  }

  @Handles(components.update)
  update(ctx: Context, input: InputOf<typeof components.update>): Promise<Component> {
    return this.components.update(ctx, input);
  }

  @Handles(components.deactivate)
  deactivate(ctx: Context, input: ById): Promise<Component> {
    return this.components.deactivate(ctx, input);
  }

  @Handles(components.restore)
  restore(ctx: Context, input: ById): Promise<Component> {
    return this.components.restore(ctx, input);
  }
}
