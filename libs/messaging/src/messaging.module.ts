import { Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { Logger, Settings } from '@remise/runtime';
import { Bus } from './bus';
import { Scheduler } from './scheduler';

/** The app's connection to NATS, and the tasks marked with `@Every` and `@EveryClub`. */
@Global()
@Module({
  imports: [DiscoveryModule],
  providers: [
    {
      provide: Bus,
      inject: [Settings, Logger],
      useFactory: (settings: Settings, log: Logger) => Bus.connect(settings, log.app),
    },
    Scheduler,
  ],
  exports: [Bus],
})
export class MessagingModule implements OnApplicationShutdown {
  constructor(private readonly bus: Bus) {}

  onApplicationShutdown(): Promise<void> {
    return this.bus.close();
  }
}
