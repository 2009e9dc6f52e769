import { Controller } from '@nestjs/common';
import { type ById, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { configurations } from '@remise/contracts/maintenance/configurations';
import type {
  Configuration,
  ConfigurationOutline,
} from '@remise/contracts/maintenance/configurations';
import { Context, Handles, Store } from '@remise/service';
import { byName, pickersOf } from '../workshop/pickers';
import { ConfigurationEntity } from './configuration.entity';
import { ConfigurationsService } from './configurations.service';

@Controller()
export class ConfigurationsController {
  constructor(
    private readonly store: Store,
    private readonly configurations: ConfigurationsService,
  ) {}

  @Handles(configurations.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Configuration>> {
    return this.store
      .read(ctx)
      .list(ConfigurationEntity, query, { search: ['name', 'description'] });
  }

  @Handles(configurations.get)
  get(ctx: Context, input: ById): Promise<ConfigurationOutline> {
    return this.configurations.get(ctx, input);
  }

  @Handles(configurations.create)
  create(
    ctx: Context,
    input: InputOf<typeof configurations.create>,
  ): Promise<ConfigurationOutline> {
    return this.configurations.create(ctx, input);
  }

  @Handles(configurations.update)
  update(
    ctx: Context,
    input: InputOf<typeof configurations.update>,
  ): Promise<ConfigurationOutline> {
    return this.configurations.update(ctx, input);
  }

  @Handles(configurations.apply)
  apply(ctx: Context, input: InputOf<typeof configurations.apply>): Promise<{ created: number }> {
    return this.configurations.apply(ctx, input);
  }

  @Handles(configurations.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Configuration> {
    return this.store.write(ctx, (tx) => tx.deactivate(ConfigurationEntity, id));
  }

  @Handles(configurations.restore)
  restore(ctx: Context, { id }: ById): Promise<Configuration> {
    return this.store.write(ctx, (tx) => tx.restore(ConfigurationEntity, id));
  }
}

export const CONFIGURATION_PICKERS = pickersOf('configurations', byName(ConfigurationEntity));
