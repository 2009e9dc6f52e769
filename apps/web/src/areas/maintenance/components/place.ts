import type { Component } from '@remise/contracts/maintenance/components';
import { t } from './texts';

export function placeOf({ vehicleName, parentName, location }: Component): string {
  return (
    [vehicleName, parentName].filter(Boolean).join(' › ') ||
    [t.stored, location].filter(Boolean).join(': ')
  );
}
