import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module';
import { TransfersModule } from '../files/transfers.module';
import { ApiRoutes } from './api-routes';
import { Dispatcher } from './dispatcher';
import { RateLimit } from './rate-limit';
import { WriteModes } from './write-modes';

/** A route for each operation of the contracts. */
@Module({
  imports: [AuthModule, TransfersModule],
  providers: [ApiRoutes, Dispatcher, RateLimit, WriteModes],
})
export class ApiModule {}
