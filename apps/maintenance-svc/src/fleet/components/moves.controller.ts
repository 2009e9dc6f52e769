import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { components, type Component } from '@remise/contracts/maintenance/components';
import { Context, Handles } from '@remise/service';
import { MovesService } from './moves.service';

@Controller()
export class MovesController {
  constructor(private readonly moves: MovesService) {}

  @Handles(components.fit)
  fit(ctx: Context, input: InputOf<typeof components.fit>): Promise<Component> {
    return this.moves.fit(ctx, input);
  }

  @Handles(components.remove)
  remove(ctx: Context, input: InputOf<typeof components.remove>): Promise<Component> {
    return this.moves.remove(ctx, input);
  }

  @Handles(components.store)
  relocate(ctx: Context, input: InputOf<typeof components.store>): Promise<Component> {
    return this.moves.relocate(ctx, input);
  }

  @Handles(components.swap)
  swap(ctx: Context, input: InputOf<typeof components.swap>): Promise<Component> {
    return this.moves.swap(ctx, input);
  }
}
