import { Controller } from '@nestjs/common';
import type { InputOf, ListQuery, Option, Page } from '@remise/contracts';
import {
  DEFAULT_OPERATING_RULES,
  operatingRules,
  operatingRulesChanged,
} from '@remise/contracts/operations/operating-rules';
import type {
  NamedOperatingRules,
  OperatingRules,
} from '@remise/contracts/operations/operating-rules';
import { Directory, askAhead, unlessDown, Context, Handles, Store } from '@remise/service';
import { OperatingRulesEntity } from './operating-rules.entity';
import { rulesOf } from './rules-of-club';

@Controller()
export class OperatingRulesController {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  @Handles(operatingRules.get)
  async get(ctx: Context): Promise<NamedOperatingRules> {
    const rules = await rulesOf(this.store.read(ctx));
    const ids = rules.minimumCrews.map(({ functionId }) => functionId);
    return {
      ...rules,
      functions: (await unlessDown(this.directory.find(ctx, 'functions', ids))) ?? [],
    };
  }

  @Handles(operatingRules.functionOptions)
  functionOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.directory.options(ctx, 'functions', query);
  }

  @Handles(operatingRules.update)
  async update(
    ctx: Context,
    input: InputOf<typeof operatingRules.update>,
  ): Promise<OperatingRules> {
    const checkFunctions = ({ minimumCrews: held }: OperatingRules): Promise<void> =>
      this.directory.ensureActive(
        ctx,
        'functions',
        (input.minimumCrews ?? []).map(({ functionId }, index) => [
          `minimumCrews.${index}.functionId`,
          held.some((crew) => crew.functionId === functionId) ? null : functionId,
        ]),
      );
    await askAhead(ctx, async () => checkFunctions(await rulesOf(this.store.read(ctx))));
    return this.store.write(ctx, async (tx) => {
      await tx.lock('operating-rules');
      const before =
        (await tx.findOne(OperatingRulesEntity, {})) ??
        (await tx.insert(OperatingRulesEntity, DEFAULT_OPERATING_RULES));
      await checkFunctions(before);
      const rules = await tx.update(
        OperatingRulesEntity,
        { id: before.id, version: input.version },
        input,
      );

      tx.emit(operatingRulesChanged, rules);
      return rules;
    });
  }
}
