import type { Resource } from '@remise/authz';
import type { z } from 'zod';
import { Id, Version, type OperationSpec } from '..';

/** Reservations, duties and guest vehicles are records of their own, under their run's route. */
export const ofRun = { runId: Id };
export const partOfRun = { runId: Id, id: Id };
export const partOfRunAndVersion = { ...partOfRun, version: Version };

export interface PartOfRun {
  readonly runId: string;
  readonly id: string;
  readonly version?: number;
}

type Spec<Output> = Omit<OperationSpec, 'input' | 'output'> & {
  input: typeof partOfRun;
  output: Output;
};

export function deactivateAndRestorePart<Output extends z.ZodType>(
  parts: string,
  resource: Resource,
  output: Output,
): Record<'deactivate' | 'restore', Spec<Output>> {
  const path = `/clubs/{club}/runs/{runId}/${parts}/{id}` as const;
  const shared = { permission: `${resource}:delete`, input: partOfRun, output } as const;
  return {
    deactivate: { ...shared, summary: 'Set inactive', route: `DELETE ${path}` },
    restore: { ...shared, summary: 'Set active again', route: `POST ${path}/restore` },
  };
}
