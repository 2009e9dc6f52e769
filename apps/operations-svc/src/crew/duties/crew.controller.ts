import { Controller } from '@nestjs/common';
import type { InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { crew, type Candidate, type Duty } from '@remise/contracts/operations/crew';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { Context, Directory, Handles, Store } from '@remise/service';
import { partOf } from '../../planning/runs/run-parts';
import { DutyTemplateEntity } from '../duty-templates/duty-template.entity';
import { Duties } from './duties.service';
import { DutyEntity } from './duty.entity';
import { Staffing } from './staffing.service';
import { placeOptions } from '../../master-data/places/place-options';

@Controller()
export class CrewController {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
    private readonly directory: Directory,
    private readonly duties: Duties,
  ) {}

  @Handles(crew.list)
  list(ctx: Context, input: InputOf<typeof crew.list>): Promise<Page<Duty>> {
    return this.duties.list(ctx, input);
  }

  @Handles(crew.create)
  create(ctx: Context, input: InputOf<typeof crew.create>): Promise<Duty> {
    return this.duties.create(ctx, input);
  }

  @Handles(crew.applyTemplate)
  applyTemplate(ctx: Context, input: InputOf<typeof crew.applyTemplate>): Promise<Page<Duty>> {
    return this.duties.applyTemplate(ctx, input);
  }

  @Handles(crew.update)
  update(ctx: Context, input: InputOf<typeof crew.update>): Promise<Duty> {
    return this.duties.update(ctx, input);
  }

  @Handles(crew.deactivate)
  deactivate(ctx: Context, target: PartOfRun): Promise<Duty> {
    return this.duties.deactivate(ctx, target);
  }

  @Handles(crew.restore)
  restore(ctx: Context, target: PartOfRun): Promise<Duty> {
    return this.duties.restore(ctx, target);
  }

  @Handles(crew.candidates)
  async candidates(ctx: Context, query: InputOf<typeof crew.candidates>): Promise<Page<Candidate>> {
    const reader = this.store.read(ctx);
    return this.staffing.candidates(reader, (await partOf(reader, DutyEntity, query)).id, query);
  }

  @Handles(crew.functionOptions)
  functionOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.directory.options(ctx, 'functions', query);
  }

  @Handles(crew.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return placeOptions(this.store.read(ctx), query);
  }

  @Handles(crew.templateOptions)
  templateOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store.read(ctx).list(DutyTemplateEntity, query, { search: ['name'] });
  }
}
