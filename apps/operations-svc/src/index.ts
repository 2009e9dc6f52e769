import { personalDataFeature } from '@remise/personal-data';
import type { ServiceDefinition } from '@remise/service';
import { brakesFeature } from './brakes/brakes.controller';
import { calendarFeedFeature } from './calendar-feed/calendar-feed.controller';
import { cancellationFeature } from './cancellation/cancellations.service';
import { closingFeature } from './closing/closing.controller';
import { consistFeature } from './consist/consist.controller';
import { copiesFeature } from './copies/copies.controller';
import { crewFeature } from './crew/crew.controller';
import { directoryFeature } from './directory/directory.service';
import { dutyTemplatesFeature } from './duty-templates/duty-templates.controller';
import { guestVehiclesFeature } from './guest-vehicles/guest-vehicles.controller';
import { importFeature } from './import/places.importer';
import { MIGRATIONS } from './migrations';
import { myRunsFeature } from './my-runs/my-runs.controller';
import { operatingRulesFeature } from './operating-rules/operating-rules.controller';
import { papersFeature } from './papers/papers.controller';
import { placesFeature } from './places/places.controller';
import { plansFeature } from './plans/plans.service';
import { readinessFeature } from './readiness/readiness.controller';
import { outlookFeature } from './reminders/outlook.controller';
import { reportFeature } from './report/report.controller';
import { reservationsFeature } from './reservations/reservations.controller';
import { rosterMailFeature } from './roster-mail/roster-mail.controller';
import { rosterFeature } from './roster/roster.controller';
import { routeFeature } from './route/route.controller';
import { runsFeature } from './runs/runs.controller';
import { scheduleFeature } from './schedule/schedule.service';
import { tellingFeature } from './telling/telling.controller';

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
