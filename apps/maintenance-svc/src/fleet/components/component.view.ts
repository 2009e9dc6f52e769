import type { Component } from '@remise/contracts/maintenance/components';
import { sql, viewed, type Reader, type View } from '@remise/service';
import { ComponentEntity } from './component.entity';

export const COMPONENT_VIEW: View<Pick<Component, 'parentName' | 'vehicleName'>> = {
  table: 'component',
  join: sql`LEFT JOIN component parent ON parent.id = t.parent_id LEFT JOIN vehicle ON vehicle.id = t.vehicle_id`,
  select: { parentName: sql`parent.name`, vehicleName: sql`vehicle.name` },
};

export async function readComponent(reader: Reader, id: string): Promise<Component> {
  return viewed(reader, COMPONENT_VIEW, await reader.get(ComponentEntity, id));
}
