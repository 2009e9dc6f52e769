import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf } from '@remise/contracts';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { Context, Handles } from '@remise/service';
import { CompletionService } from './completion.service';

@Controller()
export class CompletionController {
  constructor(private readonly completion: CompletionService) {}

  @Handles(checklists.complete)
  complete(ctx: Context, input: InputOf<typeof checklists.complete>): Promise<Checklist> {
    return this.completion.complete(ctx, input);
  }

  @Handles(checklists.print)
  print(ctx: Context, input: ById): Promise<Download> {
    return this.completion.print(ctx, input);
  }
}
