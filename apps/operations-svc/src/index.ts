import { personalDataFeature } from '@remise/personal-data';
import type { ServiceDefinition } from '@remise/service';
import { brakesFeature } from './planning/brakes/brakes.controller';
import { calendarFeedFeature } from './crew/calendar-feed/calendar-feed.controller';
import { cancellationFeature } from './dispatch/cancellation/cancellations.service';
import { closingFeature } from './dispatch/closing/closing.controller';
import { consistFeature } from './planning/consist/consist.controller';
import { copiesFeature } from './dispatch/copies/copies.controller';
import { crewFeature } from './crew/duties/crew.controller';
import { directoryFeature } from './master-data/directory/directory.service';
import { dutyTemplatesFeature } from './crew/duty-templates/duty-templates.controller';
import { guestVehiclesFeature } from './planning/guest-vehicles/guest-vehicles.controller';
import { importFeature } from './master-data/places/places.importer';
import { MIGRATIONS } from './migrations';
import { myRunsFeature } from './crew/my-runs/my-runs.controller';
import { operatingRulesFeature } from './master-data/operating-rules/operating-rules.controller';
import { papersFeature } from './dispatch/papers/papers.controller';
import { placesFeature } from './master-data/places/places.controller';
import { plansFeature } from './planning/itinerary/plans.service';
import { readinessFeature } from './dispatch/readiness/readiness.controller';
import { outlookFeature } from './dispatch/outlook/outlook.controller';
import { reportFeature } from './dispatch/report/report.controller';
import { reservationsFeature } from './planning/reservations/reservations.controller';
import { rosterMailFeature } from './dispatch/roster-mail/roster-mail.controller';
import { rosterFeature } from './dispatch/roster/roster.controller';
import { routeFeature } from './planning/route/route.controller';
import { runsFeature } from './dispatch/run-commands/runs.controller';
import { scheduleFeature } from './planning/schedule/schedule.service';
import { tellingFeature } from './dispatch/telling/telling.controller';

export const operationsService: ServiceDefinition = {
  name: 'operations',
  features: [
    importFeature,
    brakesFeature,
    calendarFeedFeature,
    cancellationFeature,
    closingFeature,
    consistFeature,
    copiesFeature,
    crewFeature,
    directoryFeature,
    dutyTemplatesFeature,
    guestVehiclesFeature,
    myRunsFeature,
    operatingRulesFeature,
    outlookFeature,
    papersFeature,
    personalDataFeature('operations'),
    placesFeature,
    plansFeature,
    readinessFeature,
    reportFeature,
    reservationsFeature,
    rosterFeature,
    rosterMailFeature,
    routeFeature,
    runsFeature,
    scheduleFeature,
    tellingFeature,
  ],
  migrations: MIGRATIONS,
};
