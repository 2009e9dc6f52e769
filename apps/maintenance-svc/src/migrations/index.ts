import type { Migration } from '@remise/service';
import { vehiclesAndLoans } from './001-vehicles';
import { componentsAndUsage } from './002-components';
import { rulesAndPlans } from './003-rules';
import { worksAndReleases } from './004-works';
import { stockAndMovements } from './005-stock';
import { checklistsAndTemplates } from './006-checklists';
import { appointmentsAndActions } from './007-appointments';
import { workLists } from './008-work-lists';
import { failedJobs } from './009-failed-jobs';
import { correctionsAndSources } from './010-corrections';
import { planFacts } from './011-plan-facts';
import { waitingEvents } from './012-waiting-events';
import { nameOrder } from './013-name-order';
import { moreCorrections } from './014-more-corrections';

export const MIGRATIONS: readonly Migration[] = [
  vehiclesAndLoans,
  componentsAndUsage,
  rulesAndPlans,
  worksAndReleases,
  stockAndMovements,
  checklistsAndTemplates,
  appointmentsAndActions,
  workLists,
  failedJobs,
  correctionsAndSources,
  planFacts,
  waitingEvents,
  nameOrder,
  moreCorrections,
];
