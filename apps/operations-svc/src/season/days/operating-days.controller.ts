import { Controller } from '@nestjs/common';
import type { Download, InputOf, OutputOf, Page } from '@remise/contracts';
import {
  operatingDays,
  type OperatingDay,
  type SeasonDay,
} from '@remise/contracts/operations/operating-days';
import type { Period } from '@remise/contracts/operations/run-times';
import { Context, Handles, Store } from '@remise/service';
import { Briefings } from './briefings.service';
import { DayCommands } from './day-commands.service';
import { DayViews } from './day-views.service';

@Controller()
export class OperatingDaysController {
  constructor(
    private readonly store: Store,
    private readonly views: DayViews,
    private readonly commands: DayCommands,
    private readonly briefings: Briefings,
  ) {}

  @Handles(operatingDays.list)
  async list(ctx: Context, period: Period): Promise<Page<SeasonDay>> {
    const items = await this.views.season(this.store.read(ctx), period);
    return { items, total: items.length };
  }

  @Handles(operatingDays.get)
  get(ctx: Context, { day }: InputOf<typeof operatingDays.get>): Promise<OperatingDay> {
    return this.views.day(this.store.read(ctx), day);
  }

  @Handles(operatingDays.briefing)
  briefing(
    ctx: Context,
    { day, complete }: InputOf<typeof operatingDays.briefing>,
  ): Promise<Download> {
    return this.briefings.download(this.store.read(ctx), day, complete);
  }

  @Handles(operatingDays.addTrainset)
  addTrainset(
    ctx: Context,
    input: InputOf<typeof operatingDays.addTrainset>,
  ): Promise<{ id: string }> {
    return this.commands.addTrainset(ctx, input);
  }

  @Handles(operatingDays.close)
  close(
    ctx: Context,
    input: InputOf<typeof operatingDays.close>,
  ): Promise<OutputOf<typeof operatingDays.close>> {
    return this.commands.close(ctx, input);
  }
}
