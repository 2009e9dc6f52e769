import { Controller } from '@nestjs/common';
import type { ById, Download } from '@remise/contracts';
import { runs } from '@remise/contracts/operations/runs';
import { Context, Handles, Store } from '@remise/service';
import { RunPapers } from './run-papers.service';

@Controller()
export class PapersController {
  constructor(
    private readonly store: Store,
    private readonly papers: RunPapers,
  ) {}

  @Handles(runs.papers)
  download(ctx: Context, { id }: ById): Promise<Download> {
    return this.papers.download(this.store.read(ctx), id);
  }
}
