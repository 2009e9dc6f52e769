import { fill, type Language, type Text, type TextValues } from '@remise/contracts';
import type { TrainVehicle } from './plan';

/** Something that is wrong with a plan. One that is not `blocking` is a warning. */
export interface Fault {
  readonly code: string;
  readonly blocking: boolean;
  readonly text: string;
  /** The vehicle whose own data must be completed. */
  readonly vehicle?: Pick<TrainVehicle, 'vehicleId' | 'guest'>;
}

type FaultKind = Text & { readonly blocking: boolean };

/** Declares faults, as `defineProblems` declares refusals. */
export function defineFaults<Code extends string>(
  kinds: Record<Code, FaultKind>,
): (language: Language, code: Code, values?: TextValues) => Fault {
  return (language, code, values = {}) => ({
    code,
    blocking: kinds[code].blocking,
    text: fill(kinds[code][language], values, language),
  });
}
