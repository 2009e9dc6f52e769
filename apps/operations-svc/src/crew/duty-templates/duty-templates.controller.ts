import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import type { DutyTemplate, TemplateDuty } from '@remise/contracts/operations/duty-templates';
import {
  askAhead,
  type Reader,
  Context,
  Directory,
  Handles,
  Store,
  type Transaction,
} from '@remise/service';
import { dutyTimesOn } from '../../planning/schedule/schedule.rules';
import { DutyTemplateEntity } from './duty-template.entity';
import { ensurePlaces, placeOptions, placesById } from '../../master-data/places/place-options';

/** A template has no day of its own, so its times are compared on one when no clock changes. */
const ANY_DAY = '2000-01-01';

@Controller()
export class DutyTemplatesController {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  @Handles(dutyTemplates.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<DutyTemplate>> {
    const page = await this.store.read(ctx).list(DutyTemplateEntity, query, { search: ['name'] });
    return { ...page, items: await this.withNames(ctx, page.items) };
  }

  @Handles(dutyTemplates.create)
  create(ctx: Context, input: InputOf<typeof dutyTemplates.create>): Promise<DutyTemplate> {
    return this.change(ctx, input.duties, (tx) => tx.insert(DutyTemplateEntity, input));
  }

  @Handles(dutyTemplates.update)
  update(ctx: Context, input: InputOf<typeof dutyTemplates.update>): Promise<DutyTemplate> {
    return this.change(
      ctx,
      input.duties ?? [],
      (tx) => tx.update(DutyTemplateEntity, input, input),
      input.id,
    );
  }

  @Handles(dutyTemplates.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<DutyTemplate> {
    return this.change(ctx, [], (tx) => tx.deactivate(DutyTemplateEntity, id));
  }

  @Handles(dutyTemplates.restore)
  restore(ctx: Context, { id }: ById): Promise<DutyTemplate> {
    return this.change(ctx, [], (tx) => tx.restore(DutyTemplateEntity, id));
  }

  @Handles(dutyTemplates.functionOptions)
  functionOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.directory.options(ctx, 'functions', query);
  }

  @Handles(dutyTemplates.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return placeOptions(this.store.read(ctx), query);
  }

  private async change(
    ctx: Context,
    duties: readonly TemplateDuty[],
    save: (tx: Transaction) => Promise<DutyTemplateEntity>,
    id?: string,
  ): Promise<DutyTemplate> {
    const heldIn = async (reader: Reader): Promise<TemplateDuty[]> =>
      id ? (await reader.get(DutyTemplateEntity, id)).duties : [];
    const checkFunctions = (held: readonly TemplateDuty[]): Promise<void> =>
      this.directory.ensureActive(
        ctx,
        'functions',
        duties.map(({ functionId }, index) => [
          `duties.${index}.functionId`,
          held.some((duty) => duty.functionId === functionId) ? null : functionId,
        ]),
      );
    await askAhead(ctx, async () => checkFunctions(await heldIn(this.store.read(ctx))));
    const template = await this.store.write(ctx, async (tx) => {
      const held = await heldIn(tx);
      const saved = await save(tx);
      await checkFunctions(held);
      await ensurePlaces(tx, 'duties', duties, held);
      for (const [index, duty] of duties.entries())
        dutyTimesOn(ANY_DAY, duty, 'UTC', `duties.${index}.`);
      return saved;
    });
    const [named] = await this.withNames(ctx, [template]);
    return named as DutyTemplate;
  }

  private async withNames(ctx: Context, templates: DutyTemplateEntity[]): Promise<DutyTemplate[]> {
    const ids = templates.flatMap(({ duties }) => duties.map(({ functionId }) => functionId));
    const nameOf = await this.directory.names(ctx, 'functions', ids);
    const places = await placesById(
      this.store.read(ctx),
      templates.flatMap(({ duties }) => duties),
    );
    return templates.map((template) => ({
      ...template,
      duties: template.duties.map((duty) => ({
        ...duty,
        functionName: nameOf(duty.functionId),
        placeName: places.get(duty.placeId)?.name ?? '',
      })),
    }));
  }
}
