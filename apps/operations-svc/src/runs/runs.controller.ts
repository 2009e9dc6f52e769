import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { Context, Handles, Store, sql, type Feature, type Reader } from '@remise/service';
import { PlaceEntity } from '../places/place.entity';
import { RunEntity } from './run.entity';

async function withPlaces(reader: Reader, run: RunEntity): Promise<Run> {
  const from = await reader.get(PlaceEntity, run.fromPlaceId);
  const to = await reader.get(PlaceEntity, run.toPlaceId);
  return { ...run, fromName: from.name, toName: to.name };
}

@Controller()
export class RunsController {
  constructor(private readonly store: Store) {}

  @Handles(runs.list)
  list(ctx: Context, query: ListQuery): Promise<Page<Run>> {
    return this.store.read(ctx).list(RunEntity, query, {
      search: ['title'],
      join: sql`JOIN place origin ON origin.id = t.from_place_id JOIN place goal ON goal.id = t.to_place_id`,
      select: { fromName: sql<string>`origin.name`, toName: sql<string>`goal.name` },
    });
  }

  @Handles(runs.get)
  async get(ctx: Context, { id }: ById): Promise<Run> {
    const reader = this.store.read(ctx);
    return withPlaces(reader, await reader.get(RunEntity, id));
  }

  @Handles(runs.create)
  create(ctx: Context, input: InputOf<typeof runs.create>): Promise<Run> {
    return this.store.write(ctx, async (tx) => {
      await tx.reference(PlaceEntity, input.fromPlaceId, 'fromPlaceId');
      await tx.reference(PlaceEntity, input.toPlaceId, 'toPlaceId');
      return withPlaces(tx, await tx.insert(RunEntity, input));
    });
  }

  @Handles(runs.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof runs.updateDetails>): Promise<Run> {
    return this.store.write(ctx, async (tx) =>
      withPlaces(tx, await tx.update(RunEntity, input, input)),
    );
  }

  @Handles(runs.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store.read(ctx).list(PlaceEntity, query, { search: ['name', 'abbreviation'] });
  }

  @Handles(runs.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Run> {
    return this.store.write(ctx, async (tx) => withPlaces(tx, await tx.deactivate(RunEntity, id)));
  }

  @Handles(runs.restore)
  restore(ctx: Context, { id }: ById): Promise<Run> {
    return this.store.write(ctx, async (tx) => withPlaces(tx, await tx.restore(RunEntity, id)));
  }
}

export const runsFeature: Feature = { entities: [RunEntity], controllers: [RunsController] };
