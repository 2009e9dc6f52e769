import { Controller } from '@nestjs/common';
import type { ById, Done, Download, InputOf, Page } from '@remise/contracts';
import { myTime, type MyTime, type VolunteerHours } from '@remise/contracts/identity/time';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store } from '@remise/service';
import { prefer } from '../inbox/preferences';
import { statement } from './statement';
import { TimeService, mine } from './time.service';
import { VolunteerHoursEntity } from './volunteer-hours.entity';

@Controller()
export class TimeController {
  constructor(
    private readonly store: Store,
    private readonly pdf: PdfRenderer,
    private readonly time: TimeService,
  ) {}

  @Handles(myTime.get)
  get(ctx: Context, input: InputOf<typeof myTime.get>): Promise<MyTime> {
    return this.time.get(ctx, input);
  }

  @Handles(myTime.statement)
  async statement(ctx: Context, input: InputOf<typeof myTime.statement>): Promise<Download> {
    return this.pdf.download(ctx, statement(ctx, await this.get(ctx, input)));
  }

  @Handles(myTime.setMinimum)
  async setMinimum(ctx: Context, input: InputOf<typeof myTime.setMinimum>): Promise<Done> {
    await this.store.write(ctx, (tx) => prefer(tx, () => input));
    return {};
  }

  @Handles(myTime.list)
  list(ctx: Context, query: InputOf<typeof myTime.list>): Promise<Page<VolunteerHours>> {
    return this.store
      .read(ctx)
      .list(VolunteerHoursEntity, query, { search: ['activity'], where: mine(ctx, query.year) });
  }

  @Handles(myTime.create)
  create(ctx: Context, input: InputOf<typeof myTime.create>): Promise<VolunteerHours> {
    return this.time.create(ctx, input);
  }

  @Handles(myTime.update)
  update(ctx: Context, input: InputOf<typeof myTime.update>): Promise<VolunteerHours> {
    return this.time.update(ctx, input);
  }

  @Handles(myTime.deactivate)
  deactivate(ctx: Context, target: ById): Promise<VolunteerHours> {
    return this.time.deactivate(ctx, target);
  }

  @Handles(myTime.restore)
  restore(ctx: Context, target: ById): Promise<VolunteerHours> {
    return this.time.restore(ctx, target);
  }
}
