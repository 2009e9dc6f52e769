import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { dayPatterns, type DayPattern } from '@remise/contracts/operations/day-patterns';
import type { ChangePreview, ChangeResult } from '@remise/contracts/operations/run-changes';
import { Context, Handles, Store } from '@remise/service';
import { ChangeRunner } from '../changes/change-runner.service';
import { DayPatternEntity } from './day-pattern.entity';
import { DayPatterns } from './day-patterns.service';

type Placing = InputOf<typeof dayPatterns.place>;

@Controller()
export class DayPatternsController {
  constructor(
    private readonly store: Store,
    private readonly patterns: DayPatterns,
    private readonly runner: ChangeRunner,
  ) {}

  @Handles(dayPatterns.list)
  list(ctx: Context, query: ListQuery): Promise<Page<DayPattern>> {
    return this.store.read(ctx).list(DayPatternEntity, query, { search: ['name'] });
  }

  @Handles(dayPatterns.create)
  create(ctx: Context, input: InputOf<typeof dayPatterns.create>): Promise<DayPattern> {
    return this.patterns.create(ctx, input);
  }

  @Handles(dayPatterns.update)
  update(ctx: Context, input: InputOf<typeof dayPatterns.update>): Promise<DayPattern> {
    return this.store.write(ctx, (tx) => tx.update(DayPatternEntity, input, input));
  }

  @Handles(dayPatterns.preview)
  preview(ctx: Context, input: Placing): Promise<ChangePreview> {
    return this.runner.preview(ctx, (reader) => this.patterns.placing(reader, input));
  }

  @Handles(dayPatterns.place)
  place(ctx: Context, input: Placing): Promise<ChangeResult> {
    return this.runner.apply(ctx, (reader) => this.patterns.placing(reader, input), input);
  }

  @Handles(dayPatterns.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<DayPattern> {
    return this.store.write(ctx, (tx) => tx.deactivate(DayPatternEntity, id));
  }

  @Handles(dayPatterns.restore)
  restore(ctx: Context, { id }: ById): Promise<DayPattern> {
    return this.store.write(ctx, (tx) => tx.restore(DayPatternEntity, id));
  }
}
