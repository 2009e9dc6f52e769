import type { OperationGroup } from '../core/operation';
import { brakes } from './brakes';
import { consist } from './consist';
import { places } from './places';
import { runs } from './runs';

export const OPERATIONS_OPERATIONS: readonly OperationGroup[] = [brakes, consist, places, runs];
