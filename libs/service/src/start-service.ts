import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { AsyncMicroserviceOptions } from '@nestjs/microservices';
import { Bus, EventStream, NatsTransport, RethrowFilter } from '@remise/messaging';
import { Store, type Schema } from '@remise/persistence';
import { Logger, RuntimeModule, serveAlone } from '@remise/runtime';
import type { Environment, Lifetime, Running, Settings } from '@remise/runtime';
import { consume } from './events';
import { Health } from './health';

/** A service as the launcher knows it. */
export interface ServiceApp extends Schema {
  readonly module: Type;
}

export interface RunningService extends Running {
  /** When they have been stuck for some time, this tells whether NATS answers at all. */
  events(): Promise<'flowing' | 'refused' | 'unanswered'>;
}

/** Migrates the service's schema, and answers its calls and events until it is stopped. */
export async function startService(
  { name, module }: ServiceApp,
  settings: Settings,
): Promise<RunningService> {
  const log = new Logger(settings, `${name}-svc`);
  const app = await NestFactory.createMicroservice<AsyncMicroserviceOptions>(
    RuntimeModule.around(module, settings, log),
    {
      inject: [NatsTransport],
      useFactory: (strategy: NatsTransport) => ({ strategy }),
      logger: log.whileStarting(),
      abortOnError: false,
    },
  );
  app.useLogger(log);
  app.useGlobalFilters(new RethrowFilter());
  await app.listen();
  const [bus, store, health] = [app.get(Bus), app.get(Store), app.get(Health)];
  for (const subscriber of app.get(NatsTransport).subscribers())
    await consume(name, subscriber, app.get(EventStream), store);

  return {
    probe: () => Promise.all([bus.probe(), health.check()]),
    events: async () => {
      if (!health.areEventsStuck) return 'flowing';
      return bus.probe().then(
        () => 'refused',
        () => 'unanswered',
      );
    },
    stop: () => app.close(),
  };
}

/** The service alone in its process. */
export async function serveService(
  service: ServiceApp,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  await serveAlone((settings) => startService(service, settings), env, lifetime);
  console.log(`${service.name}-svc is ready`);
}
