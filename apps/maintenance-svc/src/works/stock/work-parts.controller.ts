import { Controller } from '@nestjs/common';
import type { ById } from '@remise/contracts';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import { Context, Handles, Store } from '@remise/service';
import { getWork } from '../works/work-access';
import { partsOf } from './used-parts';
import { WorkPartsService, type PartInput } from './work-parts.service';

@Controller()
export class WorkPartsController {
  constructor(
    private readonly store: Store,
    private readonly parts: WorkPartsService,
  ) {}

  @Handles(workParts.list)
  async list(ctx: Context, { id }: ById): Promise<UsedPart[]> {
    const reader = this.store.read(ctx);
    return partsOf(reader, [(await getWork(reader, id)).id]);
  }

  @Handles(workParts.use)
  use(ctx: Context, input: PartInput): Promise<UsedPart[]> {
    return this.parts.move(ctx, input, 'withdrawal');
  }

  @Handles(workParts.giveBack)
  giveBack(ctx: Context, input: PartInput): Promise<UsedPart[]> {
    return this.parts.move(ctx, input, 'receipt');
  }
}
