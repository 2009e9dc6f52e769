import { Controller } from '@nestjs/common';
import { pageFrom, type ById, type Download, type Option, type Page } from '@remise/contracts';
import { printTemplates, type PrintTemplate } from '@remise/contracts/archive/print-templates';
import { Context, Handles, Store, ifGiven, sql } from '@remise/service';
import { Finders } from '../../collection/search/finders';
import { PrintTemplatesService, toTemplate, type Input } from './print-templates.service';
import { PrintTemplateEntity } from './print.entities';

@Controller()
export class PrintTemplatesController {
  constructor(
    private readonly store: Store,
    private readonly finders: Finders,
    private readonly templates: PrintTemplatesService,
  ) {}

  @Handles(printTemplates.list)
  list(ctx: Context, query: Input<'list'>): Promise<Page<PrintTemplate>> {
    return this.store.read(ctx).list(PrintTemplateEntity, query, {
      search: ['name'],
      where: ifGiven({ subject: query.subject }),
      select: { fileName: sql<string>`t.file ->> 'name'` },
    });
  }

  @Handles(printTemplates.create)
  create(ctx: Context, input: Input<'create'>): Promise<PrintTemplate> {
    return this.templates.create(ctx, input);
  }

  @Handles(printTemplates.update)
  update(ctx: Context, input: Input<'update'>): Promise<PrintTemplate> {
    return this.templates.update(ctx, input);
  }

  @Handles(printTemplates.filled)
  filled(ctx: Context, input: Input<'filled'>): Promise<Download> {
    return this.templates.filled(ctx, input);
  }

  @Handles(printTemplates.recordOptions)
  async recordOptions(ctx: Context, query: Input<'recordOptions'>): Promise<Page<Option>> {
    const found = await this.finders.find(ctx, query.subject, { q: query.q, limit: 200 });
    return pageFrom(
      found.map(({ id, name, detail }) => ({ id, name: detail ? `${name} (${detail})` : name })),
      query,
    );
  }

  @Handles(printTemplates.deactivate)
  async deactivate(ctx: Context, { id }: ById): Promise<PrintTemplate> {
    return toTemplate(await this.store.write(ctx, (tx) => tx.deactivate(PrintTemplateEntity, id)));
  }

  @Handles(printTemplates.restore)
  async restore(ctx: Context, { id }: ById): Promise<PrintTemplate> {
    return toTemplate(await this.store.write(ctx, (tx) => tx.restore(PrintTemplateEntity, id)));
  }
}
