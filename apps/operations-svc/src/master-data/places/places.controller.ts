import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { placeCalls, places, type Place } from '@remise/contracts/operations/places';
import { Context, Handles, Store } from '@remise/service';
import { PlaceEntity } from './place.entity';

@Controller()
export class PlacesController {
  constructor(private readonly store: Store) {}

  @Handles(places.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Place>> {
    return this.store
      .read(ctx)
      .list(PlaceEntity, query, { search: ['name', 'abbreviation', 'uic'] });
  }

  @Handles(placeCalls.named)
  named(ctx: Context, { words }: InputOf<typeof placeCalls.named>): Promise<Option[]> {
    return this.store.read(ctx).named(PlaceEntity, words);
  }

  @Handles(places.get)
  get(ctx: Context, { id }: ById): Promise<Place> {
    return this.store.read(ctx).get(PlaceEntity, id);
  }

  @Handles(places.create)
  create(ctx: Context, input: InputOf<typeof places.create>): Promise<Place> {
    return this.store.write(ctx, (tx) => tx.insert(PlaceEntity, input));
  }

  @Handles(places.update)
  update(ctx: Context, input: InputOf<typeof places.update>): Promise<Place> {
    return this.store.write(ctx, (tx) => tx.update(PlaceEntity, input, input));
  }

  @Handles(places.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Place> {
    return this.store.write(ctx, (tx) => tx.deactivate(PlaceEntity, id));
  }

  @Handles(places.restore)
  restore(ctx: Context, { id }: ById): Promise<Place> {
    return this.store.write(ctx, (tx) => tx.restore(PlaceEntity, id));
  }
}
