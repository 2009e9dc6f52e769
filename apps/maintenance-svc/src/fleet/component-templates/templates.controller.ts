import { Controller, type Type } from '@nestjs/common';
import {
  recordProblems,
  type ById,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import {
  LEVELS,
  templates,
  type Level,
  type Template,
} from '@remise/contracts/maintenance/templates';
import { Context, Handles, Store, type Transaction } from '@remise/service';
import { byName, pickersOf } from '../workshop/pickers';
import { TemplateEntity } from './template.entity';

function templatesController(level: Level): Type {
  const operations = templates[level];

  @Controller()
  class TemplatesController {
    constructor(private readonly store: Store) {}

    @Handles(operations.list)
    list(ctx: Context, query: ListQuery): Promise<Page<Template>> {
      return this.store
        .read(ctx)
        .list(TemplateEntity, query, { search: ['name', 'description'], where: { level } });
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<Template> {
      return this.store.write(ctx, (tx) => tx.insert(TemplateEntity, { ...input, level }));
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<Template> {
      return this.change(ctx, input.id, (tx) => tx.update(TemplateEntity, input, input));
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, { id }: ById): Promise<Template> {
      return this.change(ctx, id, (tx) => tx.deactivate(TemplateEntity, id));
    }

    @Handles(operations.restore)
    restore(ctx: Context, { id }: ById): Promise<Template> {
      return this.change(ctx, id, (tx) => tx.restore(TemplateEntity, id));
    }

    private change(
      ctx: Context,
      id: string,
      step: (tx: Transaction) => Promise<Template>,
    ): Promise<Template> {
      return this.store.write(ctx, async (tx) => {
        if (!(await tx.findOne(TemplateEntity, { id, level }))) throw recordProblems.notFound();
        return step(tx);
      });
    }
  }
  return TemplatesController;
}

export const TEMPLATES_CONTROLLERS = LEVELS.map(templatesController);

export const TEMPLATE_PICKERS = pickersOf('templates', byName(TemplateEntity));
