import { Controller } from '@nestjs/common';
import type { ById, Download } from '@remise/contracts';
import { BRAKE_LABELS, brakes, type Brakes } from '@remise/contracts/operations/brakes';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { Plans } from '../itinerary/plans.service';
import { paperOfRun } from '../runs/run-paper';
import { RunEntity } from '../runs/run.entity';
import { brakeSheet } from './brake-sheet';
import { brakesOf } from './brakes.rules';

@Controller()
export class BrakesController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(brakes.get)
  async get(ctx: Context, { id }: ById): Promise<Brakes> {
    const reader = this.store.read(ctx);
    return brakesOf(
      await this.plans.current(reader, id),
      await rulesOf(reader),
      ctx.language,
      ctx.can('runs.route:view'),
    );
  }

  @Handles(brakes.sheet)
  async sheet(ctx: Context, { id }: ById): Promise<Download> {
    const run = await this.store.read(ctx).get(RunEntity, id);
    const content = brakeSheet(await this.get(ctx, { id }), ctx.language);
    return this.pdf.download(ctx, paperOfRun(ctx, BRAKE_LABELS.sheet, run, content));
  }
}
