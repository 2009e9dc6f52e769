import type { OperationGroup } from '../core/operation';
import { brakes } from './brakes';
import { closing } from './closing';
import { consist } from './consist';
import { crew } from './crew';
import { dutyTemplates } from './duty-templates';
import { guestVehicles } from './guest-vehicles';
import { myRuns } from './my-runs';
import { operatingRules } from './operating-rules';
import { places } from './places';
import { readiness } from './readiness';
import { reservations } from './reservations';
import { roster } from './roster';
import { route } from './route';
import { runs } from './runs';
import { telling } from './telling';
import { dayPatterns } from './day-patterns';
import { lines } from './lines';
import { operatingDays } from './operating-days';
import { runChanges } from './run-changes';
import { trains } from './trains';

export const OPERATIONS_OPERATIONS: readonly OperationGroup[] = [
  brakes,
  closing,
  consist,
  crew,
  dutyTemplates,
  guestVehicles,
  myRuns,
  operatingRules,
  places,
  readiness,
  reservations,
  roster,
  route,
  runs,
  telling,
  trains,
  lines,
  operatingDays,
  runChanges,
  dayPatterns,
];
