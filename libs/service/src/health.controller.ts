import { Controller, type Type } from '@nestjs/common';
import { ping, type Done, type ServiceName } from '@remise/contracts';
import { Context, Handles } from '@remise/messaging';
import { Store, sql } from '@remise/persistence';

export function healthController(service: ServiceName): Type {
  @Controller()
  class HealthController {
    constructor(private readonly store: Store) {}

    @Handles(ping(service))
    async ping(ctx: Context): Promise<Done> {
      await this.store.read(ctx).query(sql`SELECT 1`);
      return {};
    }
  }
  return HealthController;
}
