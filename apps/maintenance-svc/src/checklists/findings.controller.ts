import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { Context, Handles } from '@remise/service';
import { FindingsService } from './findings.service';

@Controller()
export class FindingsController {
  constructor(private readonly findings: FindingsService) {}

  @Handles(checklists.openDefect)
  openDefect(ctx: Context, input: InputOf<typeof checklists.openDefect>): Promise<Checklist> {
    return this.findings.openDefect(ctx, input);
  }
}
