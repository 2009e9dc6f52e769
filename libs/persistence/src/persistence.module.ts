import { Global, Module, type BeforeApplicationShutdown, type DynamicModule } from '@nestjs/common';
import { TypeOrmModule, getDataSourceToken } from '@nestjs/typeorm';
import { Bus, EventStream, Every } from '@remise/messaging';
import { Logger, Settings } from '@remise/runtime';
import type { DataSource } from 'typeorm';
import { dataSourceOptions } from './connection-settings';
import { Database } from './database';
import type { Schema } from './migration';
import { Outbox } from './outbox';
import { Store } from './store';

/** A service's `Store`, on a data source of the service's name, and the relay of its events. */
@Global()
@Module({})
export class PersistenceModule implements BeforeApplicationShutdown {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** Each of the service's modules adds its entities with `TypeOrmModule.forFeature(…, name)`. */
  static forService(schema: Schema): DynamicModule {
    const { name } = schema;
    return {
      module: PersistenceModule,
      imports: [
        TypeOrmModule.forRootAsync({
          name,
          inject: [Settings],
          useFactory: async (settings: Settings) => ({
            ...(await dataSourceOptions(settings, schema)),
            name,
            autoLoadEntities: true,
            // Migrating has waited for the server already.
            toRetry: () => false,
          }),
        }),
      ],
      providers: [
        {
          provide: Database,
          inject: [getDataSourceToken(name)],
          useFactory: (source: DataSource) => new Database(name, source),
        },
        {
          provide: EventStream,
          inject: [Bus, Logger],
          useFactory: (bus: Bus, log: Logger) => EventStream.open(bus, log),
        },
        Outbox,
        Store,
      ],
      exports: [Database, EventStream, Store],
    };
  }

  /** A write relays its own events at once; this catches what a crash or an outage left behind. */
  @Every(2000)
  relay(): Promise<void> {
    return this.outbox.relay();
  }

  @Every(3_600_000)
  prune(): Promise<void> {
    return this.database.prune();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.outbox.relay();
  }
}
