import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { actionsFeature } from './actions/actions.controller';
import { appointmentsFeature } from './appointments/appointments.controller';
import { availabilityFeature } from './availability/availability.controller';
import { checklistsFeature } from './checklists/checklists.controller';
import { componentsFeature } from './components/components.controller';
import { configurationsFeature } from './configurations/configurations.controller';
import { bookedHoursFeature } from './effort/booked-hours.controller';
import { effortFeature } from './effort/effort.controller';
import { eventsFeature } from './events/events.controller';
import { loansFeature } from './loans/loans.controller';
import { logbookFeature } from './logbook/logbook.controller';
import { dataViewsFeature } from './data-views/sources';
import { importFeature } from './import';
import { MIGRATIONS } from './migrations';
import { milestonesFeature } from './milestones/milestones.controller';
import { notesFeature } from './notes/notes.controller';
import { papersFeature } from './papers/papers.controller';
import { plansFeature } from './plans/plans.controller';
import { projectsFeature } from './projects/projects.controller';
import { releasesFeature } from './releases/releases.controller';
import { rulesFeature } from './rules/rules.controller';
import { statusesFeature } from './statuses/statuses.controller';
import { stockFeature } from './stock/stock.controller';
import { templatesFeature } from './templates/templates.controller';
import { transactionsFeature } from './transactions/transactions.controller';
import { usageFeature } from './usage/usage.controller';
import { vehiclesFeature } from './vehicles/vehicles.controller';
import { worksFeature } from './works/works.controller';
import { pickersFeature } from './workshop/pickers.controller';

export const maintenanceService: ServiceDefinition = {
  name: 'maintenance',
  features: [
    importFeature,
    dataViewsFeature,
    vehiclesFeature,
    availabilityFeature,
    milestonesFeature,
    loansFeature,
    logbookFeature,
    transactionsFeature,
    usageFeature,
    templatesFeature,
    configurationsFeature,
    componentsFeature,
    rulesFeature,
    plansFeature,
    eventsFeature,
    worksFeature,
    effortFeature,
    bookedHoursFeature,
    personalDataFeature('maintenance'),
    notesFeature,
    statusesFeature,
    checklistsFeature,
    actionsFeature,
    appointmentsFeature,
    projectsFeature,
    releasesFeature,
    papersFeature,
    stockFeature,
    pickersFeature,
  ],
  migrations: MIGRATIONS,
  failedJobs: (since, language) => sql`failed_jobs(${since}, ${language})`,
};
