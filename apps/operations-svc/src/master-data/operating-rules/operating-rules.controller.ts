import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import {
  DEFAULT_OPERATING_RULES,
  operatingRules,
  operatingRulesChanged,
} from '@remise/contracts/operations/operating-rules';
import type { OperatingRules } from '@remise/contracts/operations/operating-rules';
import { Context, Handles, Store } from '@remise/service';
import { OperatingRulesEntity } from './operating-rules.entity';
import { rulesOf } from './rules-of-club';

@Controller()
export class OperatingRulesController {
  constructor(private readonly store: Store) {}

  @Handles(operatingRules.get)
  get(ctx: Context): Promise<OperatingRules> {
    return rulesOf(this.store.read(ctx));
  }

  @Handles(operatingRules.update)
  update(ctx: Context, input: InputOf<typeof operatingRules.update>): Promise<OperatingRules> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('operating-rules');
      const { id } =
        (await tx.findOne(OperatingRulesEntity, {})) ??
        (await tx.insert(OperatingRulesEntity, DEFAULT_OPERATING_RULES));
      const rules = await tx.update(OperatingRulesEntity, { id, version: input.version }, input);
      tx.emit(operatingRulesChanged, rules);
      return rules;
    });
  }
}
