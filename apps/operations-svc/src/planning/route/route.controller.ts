import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { route, type Route } from '@remise/contracts/operations/route';
import { Context, Handles, Store } from '@remise/service';
import { placeOptions } from '../../master-data/places/place-options';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { RunEntity } from '../runs/run.entity';
import { stopsOf } from './named-stops';
import { RouteEditor } from './route-editor.service';

@Controller()
export class RouteController {
  constructor(
    private readonly store: Store,
    private readonly editor: RouteEditor,
  ) {}

  @Handles(route.get)
  async get(ctx: Context, { id }: ById): Promise<Route> {
    const reader = this.store.read(ctx);
    return { ...(await reader.get(RunEntity, id)), stops: await stopsOf(reader, [id]) };
  }

  @Handles(route.set)
  set(ctx: Context, input: InputOf<typeof route.set>): Promise<Route> {
    return this.editor.set(ctx, input);
  }

  @Handles(route.fill)
  fill(ctx: Context, input: InputOf<typeof route.fill>): Promise<Route> {
    return this.editor.fill(ctx, input);
  }

  @Handles(route.addPlace)
  addPlace(ctx: Context, input: InputOf<typeof route.addPlace>): Promise<Option> {
    return this.store.write(ctx, (tx) => tx.insert(PlaceEntity, input));
  }

  @Handles(route.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return placeOptions(this.store.read(ctx), query);
  }
}
