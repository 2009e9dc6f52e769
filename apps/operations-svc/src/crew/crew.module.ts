import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PlanningModule } from '../planning/planning.module';
import { CalendarFeedController } from './calendar-feed/calendar-feed.controller';
import { CalendarFeedEntity } from './calendar-feed/calendar-feed.entity';
import { CrewController } from './duties/crew.controller';
import { Crews } from './duties/crews.service';
import { Duties } from './duties/duties.service';
import { DutyEntity } from './duties/duty.entity';
import { RosterNoticeEntity } from './duties/roster-notice.entity';
import { Staffing } from './duties/staffing.service';
import { DutyTemplateEntity } from './duty-templates/duty-template.entity';
import { DutyTemplatesController } from './duty-templates/duty-templates.controller';
import { MyRunsController } from './my-runs/my-runs.controller';
import { AvailabilityEntity, DutyOfferEntity } from './my-runs/my-runs.entities';
import { VacanciesController } from './my-runs/vacancies.controller';
import { Vacancies } from './my-runs/vacancies.service';

const ENTITIES = [
  AvailabilityEntity,
  CalendarFeedEntity,
  DutyEntity,
  DutyOfferEntity,
  DutyTemplateEntity,
  RosterNoticeEntity,
];

/** Duties, who may take them, and each member's own. */
@Module({
  imports: [PlanningModule, TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [
    CalendarFeedController,
    CrewController,
    DutyTemplatesController,
    MyRunsController,
    VacanciesController,
  ],
  providers: [Crews, Duties, Staffing, Vacancies],
  exports: [Crews, Staffing],
})
export class CrewModule {}
