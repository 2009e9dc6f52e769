import {
  Module,
  type DynamicModule,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { housekeeping } from '@remise/contracts';
import { PdfModule } from '@remise/documents';
import { FilesModule, PicturesModule } from '@remise/files';
import { Bus, Context, EventStream, MessagingModule, NatsTransport } from '@remise/messaging';
import { Database, PersistenceModule } from '@remise/persistence';
import { Logger, reportQueues } from '@remise/runtime';
import { WorkersModule } from '@remise/workers';
import { auditController } from './audit.controller';
import { DirectoryModule } from './directory';
import { Health } from './health';
import { housekeepingController } from './housekeeping.controller';
import type { ServiceDefinition } from './service-definition';

/** The platform of a service: bus, store, files and PDFs, and the calls that every service answers. */
@Module({})
export class ServiceModule implements OnApplicationBootstrap, OnModuleDestroy {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly stream: EventStream,
  ) {}

  static forService(service: ServiceDefinition): DynamicModule {
    return {
      module: ServiceModule,
      imports: [
        MessagingModule,
        PersistenceModule.forService(service),
        FilesModule,
        WorkersModule,
        PicturesModule,
        PdfModule,
        DirectoryModule,
      ],
      controllers: [housekeepingController(service), auditController(service.name)],
      providers: [
        Health,
        {
          provide: NatsTransport,
          inject: [Bus, Logger],
          useFactory: (bus: Bus, log: Logger) => new NatsTransport(service.name, bus, log),
        },
      ],
    };
  }

  onApplicationBootstrap(): void {
    const { service } = this.database;
    reportQueues(`${service}-svc`, async () => {
      const status = await this.bus.call(Context.system(), housekeeping(service).status, {});
      return {
        unpublished_events: status.unpublishedEvents,
        unhandled_events: status.unhandledEvents,
        failed_events: status.failedEvents.length,
        jobs: status.waitingJobs,
        failed_jobs: status.failedJobs.length,
      };
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.stream.close();
  }
}
