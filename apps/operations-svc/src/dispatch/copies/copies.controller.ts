import { Controller } from '@nestjs/common';
import type { InputOf, OutputOf } from '@remise/contracts';
import { runs } from '@remise/contracts/operations/runs';
import { Context, Handles } from '@remise/service';
import { RunCopier } from './run-copier.service';

@Controller()
export class CopiesController {
  constructor(private readonly copier: RunCopier) {}

  @Handles(runs.copy)
  copy(ctx: Context, input: InputOf<typeof runs.copy>): Promise<OutputOf<typeof runs.copy>> {
    return this.copier.copy(ctx, input);
  }
}
