import { Module } from '@nestjs/common';
import { ServiceModule, sql } from '@remise/service';
import { AdminModule } from './admin/admin.module';
import { ClubsModule } from './clubs/clubs.module';
import { MembersModule } from './members/members.module';
import { MessagingModule } from './messaging/messaging.module';
import { MIGRATIONS } from './migrations';
import { SignInModule } from './sign-in/sign-in.module';

/** The platform, and the layers from the bottom up. */
@Module({
  imports: [
    ServiceModule.forService({
      name: 'identity',
      migrations: MIGRATIONS,
      waitingJobs: sql`SELECT waiting_jobs()`,
      failedJobs: (since) => sql`failed_jobs(${since})`,
    }),
    ClubsModule,
    MembersModule,
    MessagingModule,
    SignInModule,
    AdminModule,
  ],
})
export class AppModule {}
