import { Module } from '@nestjs/common';
import { ServiceModule, sql } from '@remise/service';
import { AppointmentsModule } from './appointments/appointments.module';
import { ChecklistsModule } from './checklists/checklists.module';
import { FleetModule } from './fleet/fleet.module';
import { IntegrationModule } from './integration/integration.module';
import { MIGRATIONS } from './migrations';
import { ReleaseModule } from './release/release.module';
import { WorksModule } from './works/works.module';

/** The platform, and the layers from the bottom up. */
@Module({
  imports: [
    ServiceModule.forService({
      name: 'maintenance',
      migrations: MIGRATIONS,
      failedJobs: (since, language) => sql`failed_jobs(${since}, ${language})`,
    }),
    FleetModule,
    WorksModule,
    ChecklistsModule,
    ReleaseModule,
    AppointmentsModule,
    IntegrationModule,
  ],
})
export class AppModule {}
