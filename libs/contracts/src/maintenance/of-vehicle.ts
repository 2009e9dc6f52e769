import type { Resource } from '@remise/authz';
import type { z } from 'zod';
import { Id, Version, type OperationSpec } from '..';

export const ofVehicle = { vehicleId: Id };
const oneOfVehicle = { ...ofVehicle, id: Id };
export const versionOfVehicle = { ...oneOfVehicle, version: Version };

export interface OfVehicle {
  readonly vehicleId: string;
  readonly id: string;
}

type Spec<Output> = Omit<OperationSpec, 'input' | 'output'> & {
  input: typeof oneOfVehicle;
  output: Output;
};

/** `deactivateAndRestore` for the rows of a vehicle's tab. */
export function lifecycleOfVehicle<Output extends z.ZodType>(
  path: `/${string}`,
  resource: Resource,
  output: Output,
): Record<'deactivate' | 'restore', Spec<Output>> {
  const row = { permission: `${resource}:delete`, input: oneOfVehicle, output } as const;
  return {
    deactivate: { ...row, summary: 'Set inactive', route: `DELETE ${path}/{id}` },
    restore: { ...row, summary: 'Set active again', route: `POST ${path}/{id}/restore` },
  };
}
