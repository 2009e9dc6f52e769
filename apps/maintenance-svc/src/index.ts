import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { actionsFeature } from './appointments/actions/actions.controller';
import { appointmentsFeature } from './appointments/appointments/appointments.controller';
import { availabilityFeature } from './release/availability/availability.controller';
import { checklistsFeature } from './checklists/checklists.controller';
import { componentsFeature } from './fleet/components/components.controller';
import { configurationsFeature } from './fleet/configurations/configurations.controller';
import { bookedHoursFeature } from './works/effort/booked-hours.controller';
import { effortFeature } from './works/effort/effort.controller';
import { eventsFeature } from './works/events/events.controller';
import { loansFeature } from './fleet/loans/loans.controller';
import { logbookFeature } from './fleet/logbook/logbook.controller';
import { dataViewsFeature } from './integration/data-views/sources';
import { importFeature } from './integration/imports';
import { MIGRATIONS } from './migrations';
import { milestonesFeature } from './fleet/milestones/milestones.controller';
import { notesFeature } from './works/notes/notes.controller';
import { papersFeature } from './release/papers/papers.controller';
import { plansFeature } from './works/plans/plans.controller';
import { projectsFeature } from './works/projects/projects.controller';
import { releasesFeature } from './release/releases/releases.controller';
import { rulesFeature } from './works/rules/rules.controller';
import { statusesFeature } from './works/statuses/statuses.controller';
import { stockFeature } from './works/stock/stock.controller';
import { templatesFeature } from './fleet/component-templates/templates.controller';
import { transactionsFeature } from './works/transactions/transactions.controller';
import { usageFeature } from './fleet/usage/usage.controller';
import { vehiclesFeature } from './fleet/vehicles/vehicles.controller';
import { worksFeature } from './works/works/works.controller';
import { pickersFeature } from './integration/pickers/pickers.controller';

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
