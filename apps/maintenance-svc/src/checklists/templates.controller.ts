import { Controller, type Type } from '@nestjs/common';
import type { ById, Download, InputOf, ListQuery, Page } from '@remise/contracts';
import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import {
  checklistTemplates,
  type ChecklistTemplate,
  type ChecklistTemplateHead,
  type TemplateOwner,
} from '@remise/contracts/maintenance/checklist-templates';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store, sql, type EntityClass, type Reader } from '@remise/service';
import { byName, pickersOf } from '../fleet/workshop/pickers';
import { RuleEntity } from '../works/rules/rule.entity';
import { blankPaper } from './checklist-paper';
import {
  ChecklistTemplateEntity,
  SystemChecklistTemplateEntity,
  type ChecklistForm,
} from './checklist.entities';

const POINT_COUNT = sql<number>`(SELECT sum(jsonb_array_length(s->'points')) FROM jsonb_array_elements(t.sections) s)`;

/** The name itself, or with the first number after it that none of the club's templates has. */
async function freeName(reader: Reader, name: string): Promise<string> {
  const templates = await reader.find(ChecklistTemplateEntity, { active: true });
  const taken = new Set(templates.map((template) => template.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free.toLowerCase()); number++)
    free = `${name.slice(0, 112)} (${number})`;
  return free;
}

function templatesController(owner: TemplateOwner, entity: EntityClass<ChecklistForm>): Type {
  const operations = checklistTemplates[owner];

  @Controller()
  class ChecklistTemplatesController {
    constructor(
      private readonly store: Store,
      private readonly pdf: PdfRenderer,
    ) {}

    @Handles(operations.list)
    list(ctx: Context, query: ListQuery): Promise<Page<ChecklistTemplateHead>> {
      return this.store.read(ctx).list(entity, query, {
        search: ['name', 'description'],
        select: { pointCount: POINT_COUNT },
      });
    }

    @Handles(operations.get)
    get(ctx: Context, { id }: ById): Promise<ChecklistTemplate> {
      return this.store.read(ctx).get(entity, id);
    }

    @Handles(operations.print)
    async print(ctx: Context, target: ById): Promise<Download> {
      return this.pdf.download(ctx, blankPaper(ctx, await this.get(ctx, target)));
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<ChecklistTemplate> {
      return this.store.write(ctx, (tx) => tx.insert(entity, input));
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<ChecklistTemplate> {
      return this.store.write(ctx, (tx) => tx.update(entity, input, input));
    }

    @Handles(operations.copy)
    copy(ctx: Context, input: InputOf<typeof operations.copy>): Promise<ChecklistTemplate> {
      ctx.require(operations.get.permission);
      return this.store.write(ctx, async (tx) => {
        const { name, description, sections } = await tx.get(entity, input.id);
        return tx.insert(ChecklistTemplateEntity, {
          name: input.name ?? (await freeName(tx, name)),
          description,
          sections,
        });
      });
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, { id }: ById): Promise<ChecklistTemplate> {
      return this.store.write(ctx, async (tx) => {
        const template = await tx.deactivate(entity, id);
        const rule = await tx.findOne(RuleEntity, { checklistTemplateId: id, active: true });
        if (rule) throw checklistProblems.templateNeeded({ name: rule.name });
        return template;
      });
    }

    @Handles(operations.restore)
    restore(ctx: Context, { id }: ById): Promise<ChecklistTemplate> {
      return this.store.write(ctx, (tx) => tx.restore(entity, id));
    }
  }
  return ChecklistTemplatesController;
}

export const TEMPLATE_CONTROLLERS: Type[] = [
  templatesController('club', ChecklistTemplateEntity),
  templatesController('association', SystemChecklistTemplateEntity),
];

export const CHECKLIST_TEMPLATE_PICKERS = pickersOf(
  'checklist-templates',
  byName(ChecklistTemplateEntity),
);
