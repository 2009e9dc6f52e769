import type { Component } from '@remise/contracts/maintenance/components';
import { t } from './texts';

export function placeOf({ vehicleName, parentName, location }: Component): string {
  const root = vehicleName ?? [t.stored, location].filter(Boolean).join(': ');
  return parentName ? `${root} › ${parentName}` : root;
}
