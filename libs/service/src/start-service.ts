import { Module, type DynamicModule, type Provider, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { housekeeping, type Language, type ServiceName } from '@remise/contracts';
import { Documents } from '@remise/documents';
import { FileStore } from '@remise/files';
import { Bus, Context, EventStream, NatsTransport, RethrowFilter } from '@remise/messaging';
import {
  Database,
  Outbox,
  Store,
  sql,
  type EntityClass,
  type Migration,
  type Sql,
} from '@remise/persistence';
import { Logger, Settings, reportQueues, type Running } from '@remise/runtime';
import { auditController } from './audit.controller';
import { consume } from './events';
import { housekeepingController } from './housekeeping.controller';
import { Scheduler } from './scheduler';

/** What one folder of a service adds to it. */
export interface Feature {
  readonly entities?: readonly EntityClass[];
  readonly controllers?: readonly Type[];
  readonly providers?: readonly Provider[];
}

export interface ServiceDefinition {
  readonly name: ServiceName;
  readonly features: readonly Feature[];
  readonly migrations: readonly Migration[];
  /** A query for the length of the service's own queue, for the system page. */
  readonly waitingJobs?: Sql;
  /** A function call that yields its failed jobs since an instant, with the columns of `FailedJob`. */
  readonly failedJobs?: (since: Sql, language: Language) => Sql;
}

@Module({})
class ServiceModule {
  /** Features can inject each other's providers, and each of `platform` by its class. */
  static of({ features }: ServiceDefinition, common: Type[], platform: object[]): DynamicModule {
    return {
      module: ServiceModule,
      controllers: [...common, ...features.flatMap((feature) => feature.controllers ?? [])],
      providers: [
        ...platform.map((instance) => ({ provide: instance.constructor, useValue: instance })),
        ...features.flatMap((feature) => feature.providers ?? []),
      ],
    };
  }
}

/** Migrates the service's schema, and answers its calls and events until it is stopped. */
export async function startService(
  service: ServiceDefinition,
  settings: Settings,
): Promise<Running> {
  const log = new Logger(settings, `${service.name}-svc`);
  const entities = service.features.flatMap((feature) => feature.entities ?? []);
  const database = await Database.open(settings, { ...service, entities });
  const bus = await Bus.connect(settings, `${service.name}-svc`);
  const stream = await EventStream.open(bus, log);
  const outbox = new Outbox(database, stream, log);
  const store = new Store(database, outbox, settings);
  const scheduler = new Scheduler(bus, log);
  const files = await FileStore.open(settings);
  const transport = new NatsTransport(service.name, bus, log);

  const tables = entities.map((entity) => database.table(entity));
  const common = [
    housekeepingController(service, tables, stream),
    auditController(service.name, tables),
  ];
  const module = ServiceModule.of(service, common, [
    settings,
    log,
    bus,
    store,
    scheduler,
    files,
    new Documents(files, bus),
  ]);
  const app = await NestFactory.createMicroservice(module, {
    strategy: transport,
    logger: log,
    abortOnError: false,
  });
  app.useGlobalFilters(new RethrowFilter());
  await app.listen();
  for (const subscriber of transport.subscribers())
    await consume(service.name, subscriber, stream, store);
  // A write relays its own events at once; this catches what a crash or an outage left behind.
  scheduler.every(2000, 'outbox', () => outbox.relay());
  scheduler.every(3_600_000, 'prune', () => database.prune());
  reportQueues(`${service.name}-svc`, async () => {
    const status = await bus.call(Context.system(), housekeeping(service.name).status, {});
    return {
      unpublished_events: status.unpublishedEvents,
      unhandled_events: status.unhandledEvents,
      failed_events: status.failedEvents.length,
      jobs: status.waitingJobs,
      failed_jobs: status.failedJobs.length,
    };
  });

  return {
    probe: () => Promise.all([bus.probe(), store.read(Context.system()).query(sql`SELECT 1`)]),
    async stop(): Promise<void> {
      await Promise.all([scheduler.stop(), stream.close(), app.close()]);
      await outbox.relay();
      await Promise.all([bus.close(), database.close()]);
    },
  };
}
