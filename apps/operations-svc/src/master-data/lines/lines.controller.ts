import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { lines, type Line } from '@remise/contracts/operations/lines';
import { Context, Handles, Store, type Reader, type Transaction } from '@remise/service';
import { ensurePlaces } from '../places/place-options';
import { LineEntity } from './line.entity';
import { ensureLineInOrder } from './lines.rules';
import { withPlaceNames } from './named-lines';

async function named(reader: Reader, stored: LineEntity): Promise<Line> {
  const [line] = await withPlaceNames(reader, [stored]);
  return line as Line;
}

async function checked(tx: Transaction, saved: LineEntity, before?: LineEntity): Promise<Line> {
  await ensurePlaces(tx, 'stops', saved.stops, before?.stops);
  const line = await named(tx, saved);
  ensureLineInOrder(line.stops);
  return line;
}

@Controller()
export class LinesController {
  constructor(private readonly store: Store) {}

  @Handles(lines.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<Line>> {
    const reader = this.store.read(ctx);
    const page = await reader.list(LineEntity, query, { search: ['name', 'manager'] });
    return { ...page, items: await withPlaceNames(reader, page.items) };
  }

  @Handles(lines.get)
  async get(ctx: Context, { id }: ById): Promise<Line> {
    const reader = this.store.read(ctx);
    return named(reader, await reader.get(LineEntity, id));
  }

  @Handles(lines.create)
  create(ctx: Context, input: InputOf<typeof lines.create>): Promise<Line> {
    return this.store.write(ctx, async (tx) => checked(tx, await tx.insert(LineEntity, input)));
  }

  @Handles(lines.update)
  update(ctx: Context, input: InputOf<typeof lines.update>): Promise<Line> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(LineEntity, input);
      return checked(tx, await tx.update(LineEntity, before, input), before);
    });
  }

  @Handles(lines.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Line> {
    return this.store.write(ctx, async (tx) => named(tx, await tx.deactivate(LineEntity, id)));
  }

  @Handles(lines.restore)
  restore(ctx: Context, { id }: ById): Promise<Line> {
    return this.store.write(ctx, async (tx) => named(tx, await tx.restore(LineEntity, id)));
  }
}
