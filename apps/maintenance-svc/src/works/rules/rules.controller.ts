import { Controller, type Type } from '@nestjs/common';
import { type ById, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { SCOPES, rules, type Rule, type Scope } from '@remise/contracts/maintenance/rules';
import { Context, Handles, ifGiven } from '@remise/service';
import { pickersOf } from '../../fleet/workshop/pickers';
import { RuleEntity } from './rule.entity';
import { RulesService } from './rules.service';

function rulesController(scope: Scope): Type {
  const operations = rules[scope];

  @Controller()
  class RulesController {
    constructor(private readonly rules: RulesService) {}

    @Handles(operations.list)
    list(ctx: Context, query: ListQuery): Promise<Page<Rule>> {
      return this.rules.list(ctx, scope, query);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<Rule> {
      return this.rules.create(ctx, scope, input);
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<Rule> {
      return this.rules.update(ctx, scope, input);
    }

    @Handles(operations.assign)
    assign(ctx: Context, input: InputOf<typeof operations.assign>): Promise<{ assigned: number }> {
      return this.rules.assign(ctx, scope, input);
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, input: ById): Promise<Rule> {
      return this.rules.deactivate(ctx, scope, input);
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: ById): Promise<Rule> {
      return this.rules.restore(ctx, scope, input);
    }
  }
  return RulesController;
}

export const RULES_CONTROLLERS = SCOPES.map(rulesController);

export const RULE_PICKERS = pickersOf('rules', (reader, query) =>
  reader.list(RuleEntity, query, { search: ['name'], where: ifGiven({ scope: query.scope }) }),
);
