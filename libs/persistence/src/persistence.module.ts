import { Global, Module } from '@nestjs/common';
import type { BeforeApplicationShutdown, DynamicModule } from '@nestjs/common';
import { TypeOrmModule, getDataSourceToken } from '@nestjs/typeorm';
import { Bus, EventStream, Every } from '@remise/messaging';
import { Logger, Settings } from '@remise/runtime';
import type pg from 'pg';
import type { DataSource } from 'typeorm';
import { dataSourceOptions } from './connection-settings';
import { Database } from './database';
import { DatabaseWatch } from './database-watch';
import type { Schema } from './migration';
import { Outbox } from './outbox';
import { Store } from './store';

@Module({ providers: [DatabaseWatch], exports: [DatabaseWatch] })
class WatchModule {}

/** A service's `Store`, on a data source of the service's name, and the relay of its events. */
@Global()
@Module({})
export class PersistenceModule implements BeforeApplicationShutdown {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly watch: DatabaseWatch,
  ) {
    watch.pool.follow((database.source.driver as unknown as { master: pg.Pool }).master);
  }

  /** Each of the service's modules adds its entities with `TypeOrmModule.forFeature(…, name)`. */
  static forService(schema: Schema): DynamicModule {
    const { name } = schema;
    return {
      module: PersistenceModule,
      imports: [
        WatchModule,
        TypeOrmModule.forRootAsync({
          name,
          imports: [WatchModule],
          inject: [Settings, DatabaseWatch],
          useFactory: async (settings: Settings, watch: DatabaseWatch) => ({
            ...(await dataSourceOptions(settings, schema, watch)),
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
      exports: [Database, EventStream, Outbox, Store, WatchModule],
    };
  }

  /** A write relays its own events at once; this catches what a crash or an outage left behind. */
  @Every(2000)
  relay(): Promise<void> {
    return this.outbox.relay();
  }

  @Every(2000)
  mendStream(): Promise<void> {
    return this.outbox.mendStream();
  }

  @Every(2000)
  watchDatabase(): Promise<void> {
    return this.watch.look();
  }

  @Every(3_600_000)
  prune(): Promise<void> {
    return this.database.prune();
  }

  async beforeApplicationShutdown(): Promise<void> {
    await this.outbox.relay();
    await this.watch.stop();
  }
}
